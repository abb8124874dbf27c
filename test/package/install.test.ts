import { cpSync, existsSync, mkdirSync, mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { afterAll, beforeAll, describe, expect, test } from 'vitest';
import { ROOT, run } from '../support/cli';
import { startService } from '../support/service';

const MINUTES = 60_000;

const CONSUMER = `
import { cutValue, minCut, sparsify, type Sparsifier, StreamingSparsifier, verify } from 'cutstream';

const edges: [string, string, number][] = [['a', 'b', 2], ['b', 'c', 3]];
const small: Sparsifier = sparsify(edges, { epsilon: 0.2 });
const copy = StreamingSparsifier.deserialize(new StreamingSparsifier().add('a', 'b', 4).serialize());
console.log(cutValue(small, ['b']).value, minCut(small).value, verify(edges, small).worstCut, copy.result().edges[0]?.weight);

// @ts-expect-error The types must be real ones, and not \`any\`.
export const mistyped = () => sparsify(edges, { epsilon: '0.2' });
`;

async function succeed(cwd: string, program: string, ...args: string[]) {
  const { code, stdout, stderr } = await run(program, args, { cwd });
  expect(code, `${program} ${args.join(' ')}\n${stdout}${stderr}`).toBe(0);
  return stdout;
}

// These download every dependency twice over, so outside CI they run only when asked for.
describe.runIf(process.env.CI === 'true')(
  'the installed package (set CI=true to run)',
  { timeout: 20 * MINUTES },
  () => {
    let folder: string;
    let repository: string;

    // A copy, since packing rebuilds dist/ while other tests use it.
    beforeAll(async () => {
      folder = mkdtempSync(join(tmpdir(), 'cutstream-package-'));
      repository = join(folder, 'repository');
      const files = await succeed(ROOT, 'git', 'ls-files', '-z', '--cached', '--others', '--exclude-standard');
      for (const file of files.split('\0')) {
        if (file && existsSync(join(ROOT, file))) cpSync(join(ROOT, file), join(repository, file));
      }
      await succeed(repository, 'git', 'init');
      await succeed(repository, 'git', 'add', '.');
      await succeed(
        repository,
        'git',
        '-c',
        'user.name=test',
        '-c',
        'user.email=test@example.com',
        'commit',
        '-m',
        'Copy',
      );
    });

    afterAll(() => rmSync(folder, { recursive: true, force: true }));

    async function projectWith(name: string, ...packages: string[]) {
      const project = join(folder, name);
      mkdirSync(project);
      writeFileSync(join(project, 'package.json'), '{"type": "module", "private": true}');
      await succeed(project, 'npm', 'install', '--no-audit', '--no-fund', ...packages);
      return project;
    }

    async function exercise(project: string, node: string) {
      const cli = join(project, 'node_modules/.bin/cutstream');
      writeFileSync(join(project, 'graph.csv'), 'source,target,weight\na,b,2\n');
      expect(await succeed(project, node, cli, 'sparsify', 'graph.csv')).toBe('source\ttarget\tweight\na\tb\t2\n');

      writeFileSync(join(project, 'consumer.ts'), CONSUMER);
      const tsc = join(ROOT, 'node_modules/typescript/bin/tsc');
      await succeed(
        project,
        node,
        tsc,
        '--strict',
        '--noUncheckedIndexedAccess',
        '--module',
        'nodenext',
        'consumer.ts',
      );
      expect(await succeed(project, node, 'consumer.js')).toBe('5 2 0 4\n');

      const service = await startService(['serve'], { installed: { node, cli } });
      await service.post([{ source: 'a', target: 'b' }]);
      expect(await service.status()).toMatchObject({ events: 1, edges: 1 });
      const script = /<script[^>]* src="([^"]+)"/.exec(await service.text('/'))![1];
      expect((await service.fetch(new URL(script, service.url).pathname)).status).toBe(200);
      await service.stop();
    }

    test('works from the tarball, on this Node and on Node 24', async () => {
      const pnpm = ['--yes', JSON.parse(readFileSync(join(ROOT, 'package.json'), 'utf8')).packageManager];
      await succeed(repository, 'npx', ...pnpm, 'install', '--frozen-lockfile');
      expect(existsSync(join(repository, 'dist')), 'an install does not build').toBe(false);
      await succeed(repository, 'npx', ...pnpm, 'pack');
      const tarballs = readdirSync(repository).filter((file) => file.endsWith('.tgz'));
      expect(tarballs).toHaveLength(1);
      const project = await projectWith('from-tarball', join(repository, tarballs[0]));
      await exercise(project, process.execPath);

      const binary = `node-${process.platform === 'darwin' && process.arch === 'arm64' ? 'bin-' : ''}${process.platform}-${process.arch}`;
      const node24 = join(await projectWith('node-24', `${binary}@24`), 'node_modules', binary, 'bin/node');
      expect(await succeed(project, node24, '--version')).toMatch(/^v24\./);
      await exercise(project, node24);
    });

    test('works from a git URL', async () => {
      await exercise(await projectWith('from-git', `git+${pathToFileURL(repository).href}`), process.execPath);
    });
  },
);
