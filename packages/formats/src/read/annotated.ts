import type { ErrorBound, NamedGraph } from '@cutstream/core/graph';
import type { IdTable } from '@cutstream/core/vertices';
import type { Annotations } from '../source';

export interface AnnotatedGraph extends NamedGraph {
  /** The error that the file says it has. */
  bound?: ErrorBound;
}

/** Adds what a file says to its graph, or to a sparsifier of it. Vertices are matched by id. */
export function annotated<Named extends NamedGraph>(named: Named, annotations: Annotations): Named & AnnotatedGraph {
  const { bound, folding } = annotations;
  const labels = labelsByVertex(named.ids, annotations.labels);
  return {
    ...named,
    ...(labels && { labels }),
    ...(bound && { bound }),
    ...(folding && !named.folding && { folding }),
  };
}

/** Undefined when none of these vertices has a label. */
export function labelsByVertex(ids: IdTable, labels?: ReadonlyMap<string, string>): NamedGraph['labels'] {
  let byVertex: NamedGraph['labels'];
  for (const [id, label] of labels ?? []) {
    const vertex = ids.find(id);
    if (vertex >= 0) (byVertex ??= new Array<string | undefined>(ids.size).fill(undefined))[vertex] = label;
  }
  return byVertex;
}
