import type { SidesQuery } from '@cutstream/analysis/changes';
import type { BottlenecksQuery, ExpansionQuery, MinCutQuery } from '@cutstream/analysis/queries';
import type { Published } from '../versions';

/** A query as plain data, which can cross threads. */
export type Question = (
  | { kind: 'cut'; query: SidesQuery }
  | { kind: 'mincut'; query: MinCutQuery }
  | { kind: 'bottlenecks'; query: BottlenecksQuery }
  | { kind: 'expansion'; query: ExpansionQuery }
) & {
  /** Leaves the sides' ids out of the answer. */
  figuresOnly?: boolean;
  /** The time of the graph, if the question named one. */
  time?: number;
};

export interface GraphSource {
  current(): Published;
  /** The graph that holds a time, and its own time. */
  dated(at: number): Promise<{ published: Published; time: number }>;
}
