import { join } from 'node:path';
import { seededRandom } from '@cutstream/core/primitives';
import { randomHyperedges } from '@cutstream/core/testing';
import { expect, it } from 'vitest';
import { scratchFolder } from '../../../test/support/cli';
import {
  connectivities,
  readGraph,
  sensitivities,
  sparsify,
  StreamingSparsifier,
  strengths,
  verify,
  writeGraph,
} from './index';

const GROUPS = randomHyperedges(12, 3000, 8, 1, seededRandom(1)).map(([members, weight]) => ({ members, weight }));

it('measures edges and hyperedges by their ids', () => {
  const graph = ['st', 'sa', 'at', 'sb', 'bt'].map((ends) => [...ends]);
  expect(connectivities(graph)[0]).toEqual({ source: 's', target: 't', weight: 1, connectivity: 3 });
  expect(strengths(graph)[0]).toEqual({ source: 's', target: 't', weight: 1, strength: 2 });
  expect(sensitivities([{ members: ['a', 'b', 'c'], weight: 3 }, ['a', 'b']])).toEqual([
    { members: ['a', 'b'], weight: 1, sensitivity: 0.25 },
    { members: ['a', 'b', 'c'], weight: 3, sensitivity: 1 },
  ]);
});

it.each([{}, { certify: false }, { draws: true }, { maxEdges: 600 }])(
  'sparsifies hyperedges among edges with %j',
  (options) => {
    const input = [...GROUPS, [0, 'leaf', 2] as const];
    const small = sparsify(input, { epsilon: 0.3, ...options });
    const { worstCut, kept, edges, exhaustive } = verify(input, small);
    expect(exhaustive).toBe(true);
    expect(kept).toBeLessThan(edges / 2);
    expect(worstCut).toBeLessThanOrEqual(Math.min(0.3, small.error + 1e-9));
  },
);

it('merges streams of hyperedges, and writes and reads the result', async () => {
  const [first, second] = [1, 2].map((seed) => new StreamingSparsifier({ epsilon: 0.3, seed }));
  GROUPS.forEach((group, index) => (index % 2 ? first : second).add(group));
  const path = join(scratchFolder(), 'small.tsv');
  await writeGraph(path, first.merge(second).result());
  expect(verify(GROUPS, await readGraph(path, { hypergraph: true })).worstCut).toBeLessThan(0.3);
});
