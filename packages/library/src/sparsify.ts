import { checkedOptions } from '@cutstream/core/primitives';
import { IdTable } from '@cutstream/core/vertices';
import { collectedBy, Collector, planFor, sparsifyCollected, type SparsifyOptions as SamplingOptions } from './engine';
import { type GraphInput, type Sparsifier, toSparsifier } from './graph';
import { GROUP_OPTIONS, type GroupOptions } from './groups';
import { GraphReader } from './input';

export type SparsifyOptions = SamplingOptions & GroupOptions;

export const STREAMING_OPTIONS = { epsilon: 'number', maxEdges: 'number', rollUp: 'number', seed: 'number' } as const;

/**
 * A small graph in which every cut keeps its value within 1 ± epsilon. It runs on the calling thread, and goes through
 * the input once, so a generator will do. If the input is a sparsifier, the result's error includes that one's.
 */
export function sparsify(input: GraphInput, options?: SparsifyOptions): Sparsifier {
  const request = checkedOptions('sparsify', options, {
    ...STREAMING_OPTIONS,
    certify: 'boolean',
    method: 'string',
    guarantee: 'string',
    draws: 'boolean',
    ...GROUP_OPTIONS,
  });
  const plan = planFor(request);
  const reader = new GraphReader(input, request);
  const collector = new Collector(reader.ids, plan);
  for (const batch of reader.batches()) {
    collector.add(batch);
    if (collector.isFolding) batch.ids = new IdTable();
  }
  const facts = reader.facts();
  const result = toSparsifier({
    ...sparsifyCollected(collectedBy(collector), request, facts),
    groups: facts.groups,
  });
  return reader.rules ? { ...result, groups: reader.rules } : result;
}
