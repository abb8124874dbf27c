import { chmodSync, mkdirSync, readFileSync, symlinkSync, writeFileSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import { expect, test } from 'vitest';
import { CLI, cutstream, ROOT, run, scratchFolder } from '../support/cli';

/** Services run until they are stopped, and need a broker or a port; their own tests start them. */
const SERVICE = /cutstream (serve|ingest|aggregate|produce)\b|\bfollow\(/;

/** A project that has the package installed, and the `flows.csv` that the examples speak of. */
function exampleFolder() {
  const folder = scratchFolder();
  mkdirSync(join(folder, 'node_modules'));
  symlinkSync(ROOT, join(folder, 'node_modules/cutstream'));
  symlinkSync(join(ROOT, 'node_modules/graphology'), join(folder, 'node_modules/graphology'));
  writeFileSync(join(folder, 'cutstream'), `#!/bin/sh\nexec "${process.execPath}" "${CLI}" "$@"\n`);
  chmodSync(join(folder, 'cutstream'), 0o755);
  const hosts = ['a', 'b', 'c', ...Array.from({ length: 40 }, (_, host) => `10.0.${host % 2}.${host}`)];
  const rows = hosts.flatMap((source, u) =>
    hosts.slice(0, u).map((target, v) => `${source},${target},${1 + ((u * v) % 9)}\n`),
  );
  writeFileSync(join(folder, 'flows.csv'), `src,dst,bytes\n${rows.join('')}`);
  return folder;
}

test.for(['README.md', 'docs/library.md', 'docs/cli.md', 'docs/files.md'])('the examples of %s run', async (page) => {
  const blocks = [...readFileSync(join(ROOT, page), 'utf8').matchAll(/^```(js|sh)\n([^]*?)^```/gm)];
  const examples = blocks.filter(
    ([, language, code]) => (language === 'js' || code.startsWith('cutstream')) && !SERVICE.test(code),
  );
  expect(examples.length).toBeGreaterThan(0);
  const cwd = exampleFolder();
  const env = { PATH: cwd + delimiter + process.env.PATH };
  for (const [, language, example] of examples) {
    const [program, ...args] = language === 'js' ? [process.execPath, '--input-type=module', '-e'] : ['sh', '-ec'];
    const { code, stderr } = await run(program, [...args, example], { cwd, env });
    expect(code, example + stderr).toBe(0);
  }
});

test('every --help has an example of its own command', async () => {
  const { stdout } = await cutstream(['--help']);
  expect(stdout).toMatch(/Examples?:\n +cutstream /);
  const listed = /Commands:\n([^]*?)\n\n/.exec(stdout)![1].match(/(?<=^ {2})\w+/gm)!;
  expect(listed).toContain('sparsify');
  for (const command of listed.filter((name) => name !== 'help')) {
    const help = await cutstream([command, '--help']);
    expect(help.code).toBe(0);
    expect(help.stdout).toMatch(new RegExp(`Examples?:\\n[^]*cutstream ${command}\\b`));
  }
});

test('importing the library loads no Kafka, HTTP or worker code', async () => {
  const script = `
    import { createRequire } from 'node:module';
    await import('cutstream');
    console.log([...process.moduleLoadList, ...Object.keys(createRequire(import.meta.url).cache)].join('\\n'));`;
  const { code, stdout } = await run(process.execPath, ['--input-type=module', '-e', script], { cwd: exampleFolder() });
  expect(code).toBe(0);
  expect(stdout).not.toMatch(/kafkajs|fastify|prom-client|pino|piscina|undici|^NativeModule (https?|tls)$/m);
});
