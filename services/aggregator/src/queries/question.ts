import type { BottlenecksQuery, ExpansionQuery, MinCutQuery } from '@cutstream/analysis/queries';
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
