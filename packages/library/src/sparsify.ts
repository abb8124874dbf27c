import { IdTable } from '@cutstream/core/vertices';
import {
  asHypergraph,
  Collector,
  exactEdgesFor,
  samplerSettings,
  sparsifyCollected,
  sparsifyHypergraph,
  type SparsifyOptions,
} from './engine';
import { type GraphInput, inputBatches, type Sparsifier, toSparsifier } from './graph';

/**
 * A small graph in which every cut keeps its value within 1 ± epsilon. It runs on the calling thread, and goes through
 * the input once, so a generator will do.
 */
export function sparsify(input: GraphInput, options: SparsifyOptions = {}): Sparsifier {
  const ids = new IdTable();
  const collector = new Collector(ids, { settings: samplerSettings(options), exactEdges: exactEdgesFor(options) });
  for (const batch of inputBatches(input, ids)) collector.add(batch);
  const graph = collector.exactGraph();
  const hypergraph = collector.exactHypergraph();
  if (graph && hypergraph) return toSparsifier(sparsifyHypergraph(asHypergraph({ ids, graph, hypergraph }), options));
  return toSparsifier(sparsifyCollected(graph ? { ids, graph } : { ids, summaries: [collector.summary()] }, options));
}
