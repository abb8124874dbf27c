import { Worker } from 'node:worker_threads';
import { seededRandom } from '@cutstream/core/primitives';
import { randomGraph } from '@cutstream/core/testing';
import { buildSync } from 'esbuild';
import { afterEach, expect, test, vi } from 'vitest';
import { compile, LAPLACIAN_KERNELS } from '../../../../scripts/build-kernels';
import { multiplyExcess, solveBlock } from '../certify/vector-block';
import { approximateCholesky, multiply, toLaplacian } from '../laplacian';
import { KERNELS_BASE64 } from './compiled';
import { productMemory } from './workspace';

const state = vi.hoisted(() => ({ hasWebAssembly: true }));
vi.mock('./workspace', async (original) => {
  const real = await original<typeof import('./workspace')>();
  return { ...real, workspace: () => (state.hasWebAssembly ? real.workspace() : null) };
});
afterEach(() => void (state.hasWebAssembly = true));

const random = seededRandom(1);
const vector = (length: number) => new Float64Array(length).map(() => random() - 0.5);

function everyKernel(graph: ReturnType<typeof randomGraph>) {
  const whole = toLaplacian(graph);
  const factor = approximateCholesky(graph, random);
  const excess = { whole, kept: whole.weights.map((weight) => (random() < 0.5 ? 0 : 2 * weight)), margin: 0.1 };
  const [x, block] = [vector(graph.vertexCount), vector(4 * graph.vertexCount)];
  return () => {
    const [product, blockProduct, solved] = [x.slice(), block.slice(), block.slice()];
    const energy = multiply(whole, x, product);
    multiplyExcess(excess, block, blockProduct);
    solveBlock(factor, solved);
    return [[energy], product, blockProduct, solved].map((values) => [...values]);
  };
}

test('the compiled kernels are those of the source', async () => {
  expect(await compile(LAPLACIAN_KERNELS)).toBe(KERNELS_BASE64);
});

test.each([5, 101, 400, 90])('the kernels agree with plain code on %d vertices', (vertices) => {
  const run = everyKernel(randomGraph(vertices, 0.9, 2, random));
  const found = run();
  state.hasWebAssembly = false;
  run().forEach((expected, kernel) => {
    const size = Math.max(...expected.map(Math.abs));
    expect(Math.max(...expected.map((value, i) => Math.abs(value - found[kernel][i])))).toBeLessThan(1e-11 * size);
  });
});

test('a second thread changes no bit', async () => {
  const run = everyKernel(randomGraph(400, 0.9, 2, random));
  const alone = run();
  const contents = `import { parentPort, workerData } from 'node:worker_threads';
    import { serveProducts } from './shared-task';
    parentPort.postMessage('ready');
    serveProducts(workerData);`;
  const stdin = { contents, resolveDir: import.meta.dirname };
  const [{ text }] = buildSync({ stdin, bundle: true, platform: 'node', write: false }).outputFiles;
  const worker = new Worker(text, { eval: true, workerData: productMemory() });
  await new Promise((ready) => worker.once('message', ready));
  for (let round = 0; round < 50; round++) expect(run()).toEqual(alone);
  await worker.terminate();
});
