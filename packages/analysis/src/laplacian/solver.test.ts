import { seededRandom } from '@cutstream/core/primitives';
import { graphByPair } from '@cutstream/core/testing';
import { expect, test } from 'vitest';
import { addScaled, multiply } from './laplacian';
import { effectiveResistances } from './resistances';
import { LaplacianSolver } from './solver';

const random = seededRandom(1);
const SHAPES = {
  'large clique': graphByPair(800, () => 1),
  grid: graphByPair(900, (u, v) => Number(v === u + 30 || (v === u + 1 && v % 30 > 0))),
  'dense band': graphByPair(1500, (u, v) => Number(v - u < 12)),
  'weights across twelve orders': graphByPair(300, () => (random() < 0.1 ? 10 ** (12 * random()) : 0)),
  'cliques on a thread': graphByPair(200, (u, v) => (u % 4 === v % 4 ? 1e6 : v < 4 ? 1e-6 : 0)),
  'components and lone vertices': graphByPair(90, (u, v) => Number(u % 3 === v % 3 && u % 3 > 0)),
};

test.each(Object.entries(SHAPES))('the solver recovers known potentials: %s', (_, graph) => {
  const solver = new LaplacianSolver(graph);
  const truth = Float64Array.from({ length: graph.vertexCount }, seededRandom(2));
  const demands = new Float64Array(graph.vertexCount);
  const energy = multiply(solver.laplacian, truth, demands);
  const { potentials, converged } = solver.solve(demands, 1e-7);
  addScaled(potentials, -1, truth);
  expect(converged).toBe(true);
  expect(Math.sqrt(multiply(solver.laplacian, potentials, demands) / energy)).toBeLessThan(1e-6);
});

test('the solver does not overlook a small current across a bottleneck', () => {
  const graph = graphByPair(1120, (u, v) => (u % 2 === v % 2 ? 1 : v === 1 ? 1e-12 : 0));
  const demands = new Float64Array(1120);
  demands.set([1 + 1e-10, -1e-10, -1]);
  const { potentials } = new LaplacianSolver(graph).solve(demands, 1e-4);
  expect((potentials[0] - potentials[1]) / 100).toBeCloseTo(1, 1);
});

test('resistances are 2/n in a clique and 1/w on a bridge', () => {
  const graph = graphByPair(60, (u, v) => (u % 2 === v % 2 ? 1 : v === 1 ? 0.001 : 0));
  const { resistances, converged } = effectiveResistances(graph, { projections: 800 });
  expect(converged).toBe(true);
  resistances.forEach((resistance, edge) => {
    expect(Math.abs(resistance / (edge === 0 ? 1000 : 2 / 30) - 1)).toBeLessThan(0.25);
  });
});
