import type { ErrorBound } from '@cutstream/core/graph';
import type { AccuracyStatus } from '@cutstream/formats/api';
import type { MergeResult } from './version-builder';

/** An estimate of one version's error. */
export interface Check {
  version: number;
  error: number;
}

/** Until a check has run, the estimate is what the sampling rates promise. */
export function accuracyOf(
  { settings, bound, audit, tightness, hypergraph }: MergeResult,
  check?: Check,
): AccuracyStatus {
  // No check sees hyperedges, so with them the rates' own figure is the least that can be claimed.
  const estimated = Math.min(Number.MAX_VALUE, Math.max(check?.error ?? bound.error, hypergraph ? bound.error : 0));
  // Under a budget there is no error to aim at but the one that the budget allows.
  const target = settings.maxEdges === undefined ? settings.epsilon : Math.max(bound.error, estimated);
  return {
    target,
    estimated,
    checkedVersion: check?.version ?? null,
    audited: audit.error,
    guarantee: bound.guarantee,
    tightness,
    alarm: Math.max(estimated, audit.error) > target,
  };
}

/** Answers allow for the target, since an estimate can be low, and for more if more was found. */
export function boundOf({ guarantee, target, estimated, audited }: AccuracyStatus): ErrorBound {
  return { error: guarantee === 'exact' ? 0 : Math.max(target, estimated, audited), guarantee };
}

export function accuracyWarnings({ alarm, audited, estimated, target }: AccuracyStatus): string[] {
  if (!alarm) return [];
  const [kind, error] = audited > target ? ['audited', audited] : ['estimated', estimated];
  return [
    `the ${kind} error of ${Number(error.toPrecision(3))} is above the target of ${Number(target.toPrecision(3))}`,
  ];
}
