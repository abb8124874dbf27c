import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { ROOT } from './cli';

export const PAGES = [
  'README.md',
  ...readdirSync(join(ROOT, 'docs'))
    .filter((name) => name.endsWith('.md'))
    .map((name) => `docs/${name}`),
];

/** Of a `console` block, only the commands. */
export function examplesOf(page: string) {
  return Array.from(
    readFileSync(join(ROOT, page), 'utf8').matchAll(/^```(js|ts|sh|console)\n([^]*?)^```/gm),
    ([, language, text]) => ({
      isShell: language === 'sh' || language === 'console',
      code: language === 'console' ? (text.match(/(?<=^\$ )(.*\\\n)*.*/gm) ?? []).join('\n') : text,
    }),
  );
}
