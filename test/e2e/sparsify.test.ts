import { existsSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { gunzipSync, gzipSync } from 'node:zlib';
import { describe, expect, test } from 'vitest';
import { CLI, cutstream, run, scratchFolder } from '../support/cli';
import { hasJudge, hasPythonModules, judge, PYTHON } from '../support/judge';

/** Two cliques joined by one edge. The padding spreads the rows over several of the workers' blocks. */
function dumbbell(size: number, padding = '') {
  const rows = [`${padding}0\t${padding}${size}\t1\n`];
  for (let u = 0; u < 2 * size; u++) {
    for (let v = u + 1; v < (u < size ? size : 2 * size); v++) rows.push(`${padding}${u}\t${padding}${v}\t1\n`);
  }
  return rows.join('');
}

function fileWith(content: string | Uint8Array, name = 'graph.tsv') {
  const path = join(scratchFolder(), name);
  writeFileSync(path, content);
  return path;
}

async function sparsify(args: string[], input?: string | Uint8Array) {
  const path = join(scratchFolder(), 'report.json');
  const { code, stdout, stderr } = await cutstream(['sparsify', ...args, '--report', path], { input });
  expect(code, stderr).toBe(0);
  return { stdout, stderr, report: JSON.parse(readFileSync(path, 'utf8')) };
}

const rowsOf = (tsv: string) => tsv.trim().split('\n').slice(1).sort();

describe('sparsify', () => {
  const dense = dumbbell(150, 'host-'.repeat(10));
  const pairs = 150 * 149 + 1;

  test.each([
    ['certified', []],
    ['estimated', ['--no-certify']],
  ])('shrinks a dense graph, and calls its error %s', async (guarantee, flags) => {
    const graph = fileWith(dense);
    const { stdout, stderr, report } = await sparsify([graph, '--epsilon', '0.4', '--workers', '2', ...flags]);
    expect(stdout).toMatch(/^source\ttarget\tweight\n/);
    expect(stderr).toContain(guarantee);
    expect(report).toMatchObject({
      guarantee,
      edges: rowsOf(stdout).length,
      input: { events: pairs, vertices: 300, totalWeight: pairs },
    });
    expect(report.edges).toBeLessThan(pairs / 2);
    if (hasJudge) expect((await judge(graph, fileWith(stdout))).worst_cut).toBeLessThanOrEqual(report.error);
  });

  test('gives the same bytes from a file, gzip and stdin, and others for another seed', async () => {
    const flags = ['--no-certify', '--epsilon', '0.4', '--workers', '2'];
    const { stdout } = await sparsify([fileWith(dense), ...flags]);
    expect((await sparsify(['-', ...flags], dense)).stdout).toBe(stdout);
    expect((await sparsify(['-', ...flags], gzipSync(dense))).stdout).toBe(stdout);
    expect((await sparsify(['-', ...flags, '--seed', '2'], dense)).stdout).not.toBe(stdout);
  });

  test.each([[[]], [['--no-certify']], [['--no-certify', '--roll-up', '20']]])(
    'gives the same bytes for any number of workers: %j',
    async (flags) => {
      // Several blocks of addresses and names, with weights whose sums depend on their order.
      const id = (number: number) => (number % 7 === 0 ? `host-${number}` : `10.0.${number % 5}.${number}`);
      const row = (_: unknown, at: number) =>
        `${id(at % 89)}\t${id((at * at) % (40 + Math.floor(at / 3000)))}\t${(1 + (at % 1013)) / 10}\n`;
      const rows = Array.from({ length: 200_000 }, row).join('');
      const run = async (workers: string) =>
        (await sparsify(['-', '--epsilon', '0.5', '--workers', workers, ...flags], rows)).stdout;
      const one = await run('1');
      expect(rowsOf(one).length).toBeGreaterThan(20);
      expect(await run('3')).toBe(one);
    },
  );

  test.each([[[]], [['--no-certify']]])('keeps to a budget, and names the least possible: %j', async (flags) => {
    const { report } = await sparsify(['-', '--max-edges', '1000', ...flags], dumbbell(60));
    expect(report.edges).toBeLessThanOrEqual(1000);
    expect(report.error).toBeGreaterThan(0);
    const refused = await cutstream(['sparsify', '-', '--max-edges', '100', ...flags], { input: dumbbell(60) });
    expect(refused).toMatchObject({ code: 2, stdout: '', stderr: expect.stringContaining('119') });
  });

  test('keeps a sparse graph whole, and says what to try', async () => {
    const { stdout, stderr } = await sparsify(['-'], 'a b 1e-9\nb c 1e15\nc b 1\nd d 5\nx y 2\n');
    expect(rowsOf(stdout)).toEqual(['a\tb\t1e-9', 'b\tc\t1000000000000001', 'x\ty\t2']);
    expect(stderr).toMatch(/exact[^]*too sparse.*--epsilon.*--max-edges/);
  });

  test('takes an empty input', async () => {
    expect((await sparsify(['-'], '')).stdout).toBe('source\ttarget\tweight\n');
  });

  test('takes the largest of duplicates that different workers saw', async () => {
    const input = `a b 3\n${'c d 1\n'.repeat(200_000)}b a 2\n`;
    const { stdout } = await sparsify(['-', '--duplicates', 'max', '--no-certify', '--workers', '2'], input);
    expect(rowsOf(stdout)).toEqual(['a\tb\t3', 'c\td\t1']);
  });

  test('keeps the isolated vertices of a file that one reader must parse', async () => {
    const output = join(scratchFolder(), 'out.json.gz');
    await sparsify([fileWith('4 2 1\n2 5\n1 5 3 2\n2 2\n\n', 'in.graph'), '--no-certify', '-o', output]);
    const { nodes, edges } = JSON.parse(gunzipSync(readFileSync(output)).toString());
    expect([nodes.length, edges.length]).toEqual([4, 2]);
  });

  test('names the first bad line, whichever worker met it, and writes nothing', async () => {
    const output = join(scratchFolder(), 'out.tsv');
    const input = `# note\n${dense}a\tb\t-1\n${dense}a\tb\tx\n`;
    const { code, stderr } = await cutstream(['sparsify', '-', '--workers', '3', '-o', output], { input });
    expect([code, existsSync(output)]).toEqual([2, false]);
    expect(stderr).toContain(`stdin, line ${pairs + 2}: the weight -1 is negative`);
  });

  test.each([
    [['missing.csv'], /missing.csv: there is no such file/],
    [['-', '-o', 'no/such/folder.tsv'], /cannot write/],
    [['-', '-o', 'out.parquet'], /cannot write .parquet/],
    [['same.tsv', '-o', './same.tsv'], /replace the input/],
    [['-', '--epsilon', '1'], /--epsilon/],
    [['-', '--epsilon', '0.1', '--max-edges', '5'], /cannot be used with/],
  ])('refuses %j', async (args, message) => {
    expect(await cutstream(['sparsify', ...args])).toMatchObject({ code: 2, stderr: expect.stringMatching(message) });
  });

  test.skipIf(!hasPythonModules('pty'))('draws a progress bar on a terminal, and only there', async () => {
    const args = ['sparsify', fileWith(dumbbell(10))];
    const onTerminal = ['-c', 'import pty, sys; pty.spawn(sys.argv[1:])', process.execPath, CLI, ...args];
    expect((await run(PYTHON, onTerminal, { env: { TERM: 'xterm' } })).stdout).toMatch(/Reading \[[#-]+\] +\d+%/);
    expect((await cutstream(args)).stderr).not.toContain('\r');
  });
});
