import { hypergraphHierarchy, sensitivitiesBy } from '@cutstream/core/estimate';
import { type Hypergraph, hypergraphComponents, hypergraphCutValue } from '@cutstream/core/graph';
import { membersOf, withWeights } from '@cutstream/core/hypergraph';
import { mix, seededRandom } from '@cutstream/core/primitives';
import { allHypergraphCuts, type HyperedgeList, hypergraphOf, randomHyperedges } from '@cutstream/core/testing';
import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { everyCutValue } from './all-cuts';
import { HypergraphCut } from '../cut-search';
import { searchCuts } from './search-cuts';
import { sensitivities } from './sensitivities';
import { checkedHypergraphSparsifier, provenHypergraphSparsifier } from './sparsify';
import { WorstCutFinder } from './worst-cut';

const HASHES = new Int32Array(1000).map((_, vertex) => mix(vertex + 1));

function random(size: number, count: number, orders: number, seed: number, maxSize = 5) {
  return hypergraphOf(size, randomHyperedges(size, count, maxSize, orders, seededRandom(seed)));
}

const small = fc
  .tuple(fc.integer({ min: 2, max: 8 }), fc.integer({ min: 0, max: 25 }), fc.constantFrom(0, 2, 24), fc.nat())
  .map((shape) => random(...shape));

function forSmall(check: (hypergraph: Hypergraph) => void) {
  fc.assert(fc.property(small, check), { seed: 1, numRuns: 100 });
}

function trueError(hypergraph: Hypergraph, sparsifier: Hypergraph) {
  const kept = everyCutValue(sparsifier);
  return everyCutValue(hypergraph).reduce(
    (worst, value, side) => (value > 0 ? Math.max(worst, Math.abs(kept[side] / value - 1)) : worst),
    0,
  );
}

describe('sensitivities', () => {
  it('match their definition, sum to at most n − 1, and are never above their fast estimates', () => {
    forSmall((hypergraph) => {
      const cuts = allHypergraphCuts(hypergraph);
      const exact = sensitivities(hypergraph);
      const estimates = sensitivitiesBy(hypergraphHierarchy(hypergraph), hypergraph);
      hypergraph.weights.forEach((weight, edge) => {
        const mask = membersOf(hypergraph, edge).reduce((bits, member) => bits | (1 << member), 0);
        const splitting = cuts.filter((_, side) => (side & mask) !== 0 && (side & mask) !== mask);
        expect(exact[edge] / (weight / Math.min(...splitting))).toBeCloseTo(1, 9);
        expect(estimates[edge]).toBeGreaterThanOrEqual(exact[edge] * (1 - 1e-9));
      });
      expect(exact.reduce((a, b) => a + b, 0)).toBeLessThanOrEqual(hypergraph.vertexCount - 1 + 1e-9);
    });
  });
});

describe('the search for bad cuts', () => {
  it('lists every cut to full precision, whatever the weights', () => {
    forSmall((hypergraph) => {
      const values = everyCutValue(hypergraph);
      allHypergraphCuts(hypergraph).forEach((value, side) =>
        expect(Math.abs(values[side] - value)).toBeLessThanOrEqual(1e-12 * value),
      );
    });
  });

  it('knows what each move would change, also after a reset', () => {
    const hypergraph = random(9, 60, 0, 1, 7);
    const cut = new HypergraphCut(hypergraph);
    const next = seededRandom(2);
    for (let step = 1; step <= 200; step++) {
      cut.move(Math.floor(9 * next()));
      if (step % 50 === 0) cut.reset();
      const flipped = (vertex: number) => cut.side.map((mark, other) => mark ^ Number(other === vertex));
      expect(cut.value).toBe(hypergraphCutValue(hypergraph, cut.side));
      expect(cut.changes.map((change) => cut.value + change)).toEqual(
        cut.changes.map((_, vertex) => hypergraphCutValue(hypergraph, flipped(vertex))),
      );
    }
  });

  it.each([1, 2, 3])('finds by local search the cut that trying all of them does (seed %i)', (seed) => {
    const hypergraph = random(17, 3000, 1, seed);
    const sparsifier = checkedHypergraphSparsifier(hypergraph, HASHES, { epsilon: 0.3, seed }).hypergraph;
    let worst = 0;
    const offer = (side: Uint8Array) =>
      (worst = Math.max(
        worst,
        Math.abs(hypergraphCutValue(sparsifier, side) / hypergraphCutValue(hypergraph, side) - 1),
      ));
    searchCuts(hypergraph, sparsifier, { random: seededRandom(seed), budget: 2e6, offer });
    expect(worst).toBeGreaterThan(0.01);
    expect(worst).toBeCloseTo(trueError(hypergraph, sparsifier), 9);
  });

  it.each([1, 1e-18])('finds a wrong bridge of weight %d between clusters, which no degree shows', (weight) => {
    const clusters: HyperedgeList = randomHyperedges(40, 3000, 4, 0, seededRandom(1)).map(([members], edge) => [
      members.map((vertex) => vertex + 40 * (edge % 3)),
      1,
    ]);
    const bridged = (factor: number) =>
      hypergraphOf(120, [...clusters, [[0, 1, 40], weight * factor], [[41, 80], weight]]);
    const finder = new WorstCutFinder(bridged(1));
    expect(finder.find(bridged(1.5), 1)).toMatchObject({ error: expect.closeTo(0.5), isExhaustive: false });
    expect(finder.find(bridged(0), 1).error).toBe(1);
    expect(new WorstCutFinder(bridged(0)).find(bridged(1), 1).error).toBe(Infinity);
  });
});

describe.each([false, true])('sampling with draws = %s', (draws) => {
  it('keeps every cut of a small hypergraph, and says how well', () => {
    for (const orders of [0, 3, 24]) {
      const hypergraph = random(12, 2000, orders, orders, 7);
      const result = checkedHypergraphSparsifier(hypergraph, HASHES, { epsilon: 0.25, seed: 1, draws });
      expect(result.hypergraph.weights.length).toBeLessThan(hypergraph.weights.length / 2);
      expect(result.guarantee).toBe('certified');
      expect(result.error).toBeCloseTo(trueError(hypergraph, result.hypergraph), 9);
      expect(result.error).toBeLessThanOrEqual(0.25);
    }
  });

  it('keeps every cut under the proven constants, with hyperedges really dropped', () => {
    const hypergraph = random(14, 20_000, 1, 1, 9);
    for (let seed = 1; seed <= 2; seed++) {
      const result = provenHypergraphSparsifier(hypergraph, { epsilon: 0.5, seed, draws });
      expect(result.proof).toMatchObject({
        rho: expect.closeTo(12 * (14 * Math.LN2 + Math.log(14))),
        failureProbability: 1 / 14,
      });
      expect(result.hypergraph.weights.length).toBeLessThan(hypergraph.weights.length / 3);
      expect(trueError(hypergraph, result.hypergraph)).toBeLessThan(0.5);
    }
  });

  it('takes an empty hypergraph', () => {
    const empty = withWeights(random(3, 2, 0, 1), new Float64Array(2));
    expect(checkedHypergraphSparsifier(empty, HASHES, { epsilon: 0.2, seed: 1, draws }).guarantee).toBe('exact');
    expect(provenHypergraphSparsifier(empty, { epsilon: 0.2, seed: 1, draws }).guarantee).toBe('exact');
  });
});

it('fills a budget exactly, stays connected, and names a budget that would do', () => {
  const hypergraph = random(60, 2000, 1, 1);
  const within = (maxEdges: number) =>
    checkedHypergraphSparsifier(hypergraph, HASHES, { epsilon: 0.2, seed: 1, maxEdges });
  const [loose, tight] = [within(900), within(60)];
  expect([loose, tight].map((result) => result.hypergraph.weights.length)).toEqual([900, 60]);
  expect(loose.error).toBeLessThan(tight.error);
  expect(hypergraphComponents(tight.hypergraph).count).toBe(1);
  expect(() => within(5)).toThrow(/budget of 5 hyperedges .* \d+ would/);
});
