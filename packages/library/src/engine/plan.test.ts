import { MAX_CERTIFIED_EDGES } from '@cutstream/analysis/certify';
import { EventBatch } from '@cutstream/core/graph';
import { expect, test } from 'vitest';
import { Collector } from './collector';
import { planFor, type Request } from './plan';
import { collectedBy, sparsifyCollected } from './sparsify-collected';

test.each<[Request, string, string, number]>([
  [{}, 'certified', 'one-pass', MAX_CERTIFIED_EDGES],
  [{ certify: false }, 'one-pass', 'one-pass', 0],
  [{ certify: false, duplicates: 'max' }, 'one-pass', 'one-pass', Infinity],
  [{ method: 'resistance' }, 'certified', 'unchecked', Infinity],
  [{ guarantee: 'proven', certify: false }, 'proven', 'one-pass', Infinity],
  [{ hypergraph: true, certify: false, maxEdges: 9 }, 'certified', 'one-pass', Infinity],
  [{ wholeUpTo: 7 }, 'exact', 'one-pass', 7],
])('%j is %s, then %s, and holds %d pairs', (request, within, beyond, exactEdges) => {
  expect(planFor(request)).toMatchObject({ within, beyond, exactEdges });
});

test.each([
  [4950, 'exact'],
  [1000, 'estimated'],
])('a query with room for %d of 4,950 edges asks a graph that is %s', (wholeUpTo, guarantee) => {
  const request = { wholeUpTo, epsilon: 0.5 };
  const batch = new EventBatch();
  const collector = new Collector(batch.ids, planFor(request));
  for (let u = 0; u < 100; u++)
    for (let v = 0; v < u; v++) batch.push(batch.ids.intern(`${u}`), batch.ids.intern(`${v}`), 1);
  collector.add(batch);
  expect(sparsifyCollected(collectedBy(collector), request)).toMatchObject({ guarantee, totalWeight: 4950 });
});
