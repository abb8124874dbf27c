import {
  queryBottlenecks,
  queryCut,
  queryExpansion,
  queryMinCut,
  type BoundedGraph,
} from '@cutstream/analysis/queries';
import type { ErrorBound } from '@cutstream/core/graph';
import { type PackedVersion, Published } from '../versions';
import type { Question } from './question';

export interface QueryTask {
  /** Left out when the thread has been sent this version already. */
  packed?: PackedVersion;
  bound: ErrorBound;
  question: Question;
}

let held: Published | undefined;

/** The answer as JSON, so that the main thread has nothing to do but send it; undefined if the thread has no graph. */
export function answer({ packed, bound, question }: QueryTask): string | undefined {
  if (packed) held = new Published(packed, bound, []);
  if (!held) return undefined;
  const { ids, graph, hypergraph, version } = held;
  const result = { version, ...run({ ids, graph, hypergraph, ...bound }, question) };
  return JSON.stringify(
    result,
    question.figuresOnly ? (key, value: unknown) => (key === 'side' ? [] : value) : undefined,
  );
}

function run(bounded: BoundedGraph, { kind, query }: Question): object {
  switch (kind) {
    case 'cut':
      return queryCut(bounded, query);
    case 'mincut':
      return queryMinCut(bounded, query);
    case 'bottlenecks':
      return queryBottlenecks(bounded, query);
    case 'expansion':
      return queryExpansion(bounded, query);
  }
}
