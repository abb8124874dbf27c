import { queryBottlenecks } from '@cutstream/analysis/queries/bottlenecks';
import { queryCut } from '@cutstream/analysis/queries/cut-value';
import { queryExpansion } from '@cutstream/analysis/queries/expansion';
import { queryMinCut } from '@cutstream/analysis/queries/min-cut';
import type { Subject } from '@cutstream/analysis/queries/subject';
import type { ErrorBound } from '@cutstream/core/named-graph';
import { type PackedVersion, Published } from '../published';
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

function run(subject: Subject, { kind, query }: Question): object {
  switch (kind) {
    case 'cut':
      return queryCut(subject, query);
    case 'mincut':
      return queryMinCut(subject, query);
    case 'bottlenecks':
      return queryBottlenecks(subject, query);
    case 'expansion':
      return queryExpansion(subject, query);
  }
}
