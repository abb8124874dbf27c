import { chmodSync, mkdirSync, readFileSync, symlinkSync, writeFileSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import { transformSync } from 'esbuild';
import { expect, test } from 'vitest';
import { CLI, cutstream, ROOT, run, scratchFolder } from '../support/cli';
import { examplesOf, PAGES } from '../support/examples';
import { startService } from '../support/service';

const SERVICE_URL = 'http://127.0.0.1:8080';

/** The Kafka tests run the services' examples. The others need a container engine, a cluster or a registry. */
const NOT_RUN =
  /cutstream (serve|ingest|aggregate|produce|topics)\b|\b(npm|npx|pnpm|pip|git|docker|kubectl|buildah|kcat|consumer)\b/;

/** The `serve` command that the page has its reader start, or a plain one. */
function serveOf(page: string) {
  const own = examplesOf(page).flatMap(({ code }) => /^cutstream (serve [^\n#]*)\n$/.exec(code)?.[1] ?? []);
  return (own.at(0) ?? 'serve').split(' ');
}

/** No example may reach any other address than that of the test's own service. */
function canRun({ code }: { code: string }) {
  const local = code.replaceAll(SERVICE_URL, '');
  const hasOwnUrls = code
    .replaceAll('\\\n', ' ')
    .split('\n')
    .every((line) => !/\bcurl\b/.test(line) || line.includes(SERVICE_URL));
  return !NOT_RUN.test(code) && hasOwnUrls && !/:\/\/|localhost|127\.0\.0\.1/.test(local);
}

/** A project that has the package installed, and the files that the examples speak of. */
function exampleFolder() {
  const folder = scratchFolder();
  mkdirSync(join(folder, 'node_modules'));
  symlinkSync(ROOT, join(folder, 'node_modules/cutstream'));
  symlinkSync(join(ROOT, 'node_modules/graphology'), join(folder, 'node_modules/graphology'));
  writeFileSync(join(folder, 'cutstream'), `#!/bin/sh\nexec "${process.execPath}" "${CLI}" "$@"\n`);
  chmodSync(join(folder, 'cutstream'), 0o755);
  symlinkSync(join(ROOT, 'examples'), join(folder, 'examples'));
  return folder;
}

test.for(PAGES.filter((page) => examplesOf(page).some(canRun)))('the examples of %s run', async (page) => {
  const cwd = exampleFolder();
  const env = { PATH: cwd + delimiter + process.env.PATH };
  const examples = examplesOf(page).filter(canRun);
  const service = examples.some(({ code }) => code.includes(SERVICE_URL))
    ? await startService(serveOf(page))
    : undefined;
  const succeed = async ({ isShell, code: example }: (typeof examples)[number]) => {
    const text = example.replaceAll(SERVICE_URL, service?.url ?? '');
    // A follower goes on for ever, so it is ended after the first version.
    const script = () =>
      transformSync(text.replace(/(for await .*\bfollow\([^]*?)^\}/m, '$1break;}'), { loader: 'ts' }).code;
    const { code, stderr } = await (isShell
      ? run('sh', ['-ec', text.replace(/\bcurl /g, 'curl --fail-with-body ')], { cwd, env })
      : run(process.execPath, ['--input-type=module', '-e', script()], { cwd, env }));
    expect(code, example + stderr).toBe(0);
    expect(stderr).not.toContain('CutstreamWarning');
  };
  for (const example of examples.filter(({ code }) => code.includes('follow('))) await succeed(example);
  const log = readFileSync(join(ROOT, 'examples/before.log.gz'));
  if (serveOf(page).length === 1) await service?.post(log, { headers: { 'content-type': 'application/octet-stream' } });
  for (const example of examples) await succeed(example);
});

test('every flag in an example is one that its command has', async () => {
  const text = PAGES.flatMap(examplesOf)
    .map(({ code }) => code.replaceAll('\\\n', ' '))
    .join('\n');
  const helps = new Map<string, string>();
  for (const [line, command, rest] of text.matchAll(/(?<=^|\| |\$\()cutstream (\w+)([^\n|#]*)/gm)) {
    if (!helps.has(command)) helps.set(command, (await cutstream([command, '--help'])).stdout);
    for (const flag of rest.match(/(?<= )--[\w-]+/g) ?? [])
      expect(helps.get(command), line).toMatch(new RegExp(`${flag}[ ,\n]`));
  }
  expect(helps.size).toBeGreaterThan(3);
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
