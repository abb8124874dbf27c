import { querySides, withoutAbsent } from '@cutstream/analysis/changes';
import { queryBottlenecks, queryExpansion, queryMinCut, type BoundedGraph } from '@cutstream/analysis/queries';
import type { Groups } from '@cutstream/core/vertices';
import { workerData } from 'piscina';
import type { PackedVersion } from '../versions';
import { boundedVersion } from './bounded-version';
import type { Question } from './question';

export interface QueryTask {
  /** Left out when the thread has been sent this version already. */
  packed?: PackedVersion;
  question: Question;
}

let held: { version: number; bounded: BoundedGraph } | undefined;

/** The answer as JSON, so that the main thread has nothing to do but send it; undefined if the thread has no graph. */
export function answer({ packed, question }: QueryTask): string | undefined {
  const { groups } = workerData as { groups?: Groups };
  if (packed) held = { version: packed.info.version, bounded: boundedVersion(packed, groups) };
  if (!held) return undefined;
  const result = { version: held.version, time: question.time, ...run(held.bounded, question) };
  return JSON.stringify(
    result,
    question.figuresOnly ? (key, value: unknown) => (key === 'side' ? [] : value) : undefined,
  );
}

function run(bounded: BoundedGraph, { kind, query, time }: Question): object {
  switch (kind) {
    case 'cut': {
      if (time === undefined) return querySides(bounded, query);
      const { query: present, absent } = withoutAbsent(bounded, query);
      return { ...querySides(bounded, present), absent: absent.length > 0 ? absent : undefined };
    }
    case 'mincut':
      return queryMinCut(bounded, query);
    case 'bottlenecks':
      return queryBottlenecks(bounded, query);
    case 'expansion':
      return queryExpansion(bounded, query);
  }
}
