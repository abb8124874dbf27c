import { spawnSync } from 'node:child_process';
import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { DATA, run } from './cli';

export const PYTHON = process.env.CUTSTREAM_PYTHON ?? 'python3';
const JUDGE = join(DATA, '../tools/judge.py');

export const hasPythonModules = (...names: string[]) =>
  spawnSync(PYTHON, ['-c', `import ${names.join(', ')}`]).status === 0;

/** The independent judge lies beside the public data, and needs numpy and scipy. */
export const hasJudge = existsSync(JUDGE) && hasPythonModules('numpy', 'scipy');

export async function judge(graphFile: string, sparsifierFile: string) {
  const { code, stdout, stderr } = await run(PYTHON, [JUDGE, graphFile, sparsifierFile]);
  if (code !== 0) throw new Error(`the judge refused ${sparsifierFile}: ${stderr}`);
  return JSON.parse(stdout) as { vertices: number; edges: number; kept: number; worst_cut: number; spectral: number };
}
