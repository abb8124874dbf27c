import { checkError } from '@cutstream/analysis/live';
import type { Summary } from '@cutstream/core/partition';
import { IdTable } from '@cutstream/core/vertices';
import { Accuracy, type PackedVersion, VersionBuilder } from '../versions';

export interface BuildTask {
  summaries: Summary[];
  maxEdges?: number;
  /** The live version's number, since a window that is built apart has none of its own. */
  version: number;
  /** The live version's labels, by its own ids. */
  labelled?: Pick<PackedVersion, 'ids' | 'labels'>;
}

/** Sparsifies a past window as a live one would be, but has it checked before anyone sees it. */
export function buildVersion({ summaries, maxEdges, version, labelled }: BuildTask): PackedVersion {
  const builder = new VersionBuilder();
  for (;;) {
    const result = builder.build(summaries, { maxEdges, partitionCount: 1 });
    const accuracy = new Accuracy(result);
    accuracy.noteMerge(result, version);
    if (accuracy.needsCheck) {
      const found = checkError(builder.check()!);
      if (builder.noteError(found.error, result.tightness, false)) continue;
      accuracy.noteCheck(found, accuracy.current, version);
    }
    const { ids, graph, hypergraph, folding, events, totalWeight, window } = result;
    const sizes = { edges: graph.weights.length, hyperedges: hypergraph?.weights.length ?? 0 };
    const info = { version, publishedAt: Date.now(), events, ...sizes, totalWeight, ...accuracy.bound(), window };
    const known = labelled && IdTable.unpack(labelled.ids).findAll(IdTable.unpack(ids));
    const labels = known && Array.from(known, (vertex) => labelled.labels?.[vertex]);
    return { ids, graph, hypergraph, labels, folding, info };
  }
}
