import { spawnSync } from 'node:child_process';
import { run } from './cli';
import { tool } from './data';

export const PYTHON = process.env.CUTSTREAM_PYTHON ?? 'python3';
const JUDGE = tool('judge.py');

export function hasPythonModules(...names: string[]) {
  const found = spawnSync(PYTHON, ['-c', `import ${names.join(', ')}`]).status === 0;
  if (!found)
    console.warn(`Skipping tests that need Python's ${names.join(', ')}: pip install -r test/requirements.txt`);
  return found;
}

/** The independent judge needs numpy and scipy. */
export const hasJudge = hasPythonModules('numpy', 'scipy');

export async function judge(graphFile: string, sparsifierFile: string) {
  const { code, stdout, stderr } = await run(PYTHON, [JUDGE, graphFile, sparsifierFile]);
  if (code !== 0) throw new Error(`the judge refused ${sparsifierFile}: ${stderr}`);
  return JSON.parse(stdout) as { vertices: number; edges: number; kept: number; worst_cut: number; spectral: number };
}
