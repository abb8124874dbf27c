import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { cutstream, scratchFolder } from '../support/cli';
import { needData } from '../support/data';
import { hasJudge, judge } from '../support/judge';

const SQUARE = 'a b 1\nb c 1\nc d 1\nd a 1\n';

async function verifyTexts(graph: string, sparsifier: string, ...flags: string[]) {
  const file = join(scratchFolder(), 'graph.txt');
  writeFileSync(file, graph);
  const { code, stdout, stderr } = await cutstream(['verify', file, '-', ...flags], { input: sparsifier });
  return { code, stderr, report: stdout && JSON.parse(stdout) };
}

describe('verify', () => {
  test('fails only when the worst cut passes --epsilon', async () => {
    const heavier = SQUARE.replaceAll('1', '1.1');
    expect(await verifyTexts(SQUARE, heavier)).toMatchObject({ code: 0 });
    expect(await verifyTexts(SQUARE, heavier, '--epsilon', '0.1')).toMatchObject({
      code: 0,
      report: { certified: true },
    });
    const failed = await verifyTexts(SQUARE, heavier, '--epsilon', '0.09');
    expect(failed).toMatchObject({ code: 1, report: { certified: false } });
    expect(failed.report.worstCut).toBeCloseTo(0.1);
    expect(failed.report.spectral).toBeCloseTo(0.1);
  });

  test('prints an infinite error as a number', async () => {
    const { code, report, stderr } = await verifyTexts(SQUARE, `${SQUARE}a z 1\n`, '--epsilon', '0.5');
    expect(code).toBe(1);
    expect(report).toMatchObject({ worstCut: Number.MAX_VALUE, foreignVertices: 1, cut: { side: ['z'] } });
    expect(stderr).toContain('infinite');
  });

  test('takes empty files, and refuses bad input', async () => {
    expect(await verifyTexts('', '')).toMatchObject({ code: 0, report: { worstCut: 0, spectral: 0 } });
    expect(await verifyTexts(SQUARE, 'source\ttarget\tweight\n')).toMatchObject({ report: { worstCut: 1 } });
    expect(await verifyTexts(SQUARE, 'a b 1\nb c -1\n')).toMatchObject({ code: 2 });
    expect(await verifyTexts(SQUARE, SQUARE, '--epsilon', 'tight')).toMatchObject({ code: 2 });
  });
});

describe.skipIf(!hasJudge)('against the independent judge', () => {
  test.for<[string, string[], number, number]>([
    ['graphs/out.opsahl-usairport', ['--epsilon', '0.2'], 0.2, 5000],
    ['graphs/out.opsahl-usairport', ['--max-edges', '6000'], 0.1, 6000],
    ['graphs/ogbl-ddi.edge.csv.gz', ['--epsilon', '0.2'], 0.2, 150_000],
  ])('%s with %j', { timeout: 600_000 }, async ([name, flags, error, edges], context) => {
    const [graph, output] = [needData(context, name), join(scratchFolder(), 'small.tsv')];
    expect((await cutstream(['sparsify', graph, ...flags, '-o', output])).stderr).toContain('certified');
    const judged = await judge(graph, output);
    expect(judged.spectral).toBeLessThanOrEqual(error);
    expect(judged.kept).toBeLessThanOrEqual(edges);
    const report = JSON.parse((await cutstream(['verify', graph, output])).stdout);
    expect(Math.abs(report.spectral / judged.spectral - 1)).toBeLessThan(0.03);
    expect(report.worstCut).toBeGreaterThan(0.98 * judged.worst_cut);
  });
});
