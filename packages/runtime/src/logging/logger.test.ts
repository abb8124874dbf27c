import { expect, test } from 'vitest';
import { createLogger } from './logger';
import { conceal } from './secrets';

test('no secret reaches the log, and each line stays JSON', () => {
  const lines: string[] = [];
  const logger = createLogger('info', { write: (line) => lines.push(line) });
  conceal('pa"ss\\word');
  conceal('4242');
  logger.error(
    { err: new Error('login with pa"ss\\word failed'), sasl: { password: 'other' }, offset: 4242 },
    'pin 4242',
  );
  expect(JSON.parse(lines[0])).toMatchObject({
    level: 'error',
    msg: 'pin [redacted]',
    offset: 4242,
    sasl: { password: '[redacted]' },
    err: { message: 'login with [redacted] failed' },
  });
  expect(lines[0]).not.toContain('ss\\\\word');
});
