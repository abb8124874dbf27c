import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { cutstream, ROOT } from '../support/cli';
import { startService } from '../support/service';

const page = (name: string) => readFileSync(join(ROOT, 'docs', name), 'utf8');
const found = (text: string, pattern: RegExp) =>
  [...new Set([...text.matchAll(pattern)].map((match) => match[1]))].sort();

test('docs/configuration.md lists just the flags of the services, and each has its variable', async () => {
  const helps = await Promise.all(['serve', 'ingest', 'aggregate'].map((name) => cutstream([name, '--help'])));
  const help = helps.map(({ stdout }) => stdout).join('\n');
  const flags = found(help, /^ {2}--([a-z-]+)/gm);
  expect(found(page('configuration.md'), /`--([a-z-]+)`/g)).toEqual(flags);
  const variables = found(help, /env:\s+CUTSTREAM_(\w+)/g);
  expect(variables.map((name) => name.toLowerCase().replaceAll('_', '-')).sort()).toEqual(flags);
});

test('docs/metrics.md lists just the metrics that are exported, with their types', async () => {
  const exported = await (await startService(['serve'])).text('/metrics');
  const rows = found(page('metrics.md'), /^\| `(cutstream_\w+` +\| \w+)/gm);
  expect(rows.map((row) => row.replace(/` +\|/, '')).sort()).toEqual(found(exported, /^# TYPE (cutstream_.*)$/gm));
});
