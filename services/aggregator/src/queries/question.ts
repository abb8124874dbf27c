import type { BottlenecksQuery } from '@cutstream/analysis/queries/bottlenecks';
import type { ExpansionQuery } from '@cutstream/analysis/queries/expansion';
import type { MinCutQuery } from '@cutstream/analysis/queries/min-cut';
import type { VertexGroup } from '@cutstream/core/settings';

/** A query as plain data, which can cross threads. */
export type Question = (
  | { kind: 'cut'; query: VertexGroup }
  | { kind: 'mincut'; query: MinCutQuery }
  | { kind: 'bottlenecks'; query: BottlenecksQuery }
  | { kind: 'expansion'; query: ExpansionQuery }
) & {
  /** Leaves the sides' ids out of the answer. */
  figuresOnly?: boolean;
};
