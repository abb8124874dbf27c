import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { cliques } from '@cutstream/core/testing';
import { expect, it } from 'vitest';
import { cutstream, scratchFolder } from '../support/cli';

async function sparsify(size: number, flags: string[]) {
  const folder = scratchFolder();
  const [input, output, report] = ['graph.tsv', 'small.tsv', 'report.json'].map((name) => join(folder, name));
  const { sources, targets } = cliques(2, size, 1, 0.05);
  writeFileSync(input, Array.from(sources, (source, edge) => `${source}\t${targets[edge]}\n`).join(''));
  const { stderr } = await cutstream(['sparsify', input, '-o', output, '--report', report, '--workers', '1', ...flags]);
  const measured = JSON.parse((await cutstream(['verify', input, output])).stdout);
  expect(measured.kept).toBeLessThan(0.9 * measured.edges);
  return { stderr, measured, report: JSON.parse(readFileSync(report, 'utf8')) };
}

it.each(['connectivity', 'strength', 'uniform', 'resistance'])(
  'certifies --method %s, and estimates it with --no-certify',
  async (method) => {
    const flags = ['--method', method, '--epsilon', '0.5'];
    const certified = await sparsify(120, flags);
    expect(certified.report).toMatchObject({ method, guarantee: 'certified' });
    expect(certified.measured.spectral).toBeLessThanOrEqual(0.5);
    const estimated = await sparsify(120, [...flags, '--no-certify']);
    expect(estimated.report.guarantee).toBe('estimated');
    expect(estimated.measured.worstCut).toBeLessThanOrEqual(0.5);
  },
);

it('names the theorem and the failure probability of a proven guarantee', async () => {
  const { stderr, report, measured } = await sparsify(200, ['--guarantee', 'proven', '--epsilon', '0.9']);
  expect(stderr).toMatch(/proven by Benczúr and Karger's .*failure probability is at most 0.000025/);
  expect(report).toMatchObject({
    guarantee: 'proven',
    error: 0.9,
    proof: { rho: expect.closeTo((15 * Math.log(400)) / 0.81) },
  });
  expect(measured.worstCut).toBeLessThan(0.9);
});
