import type { CheckedError } from '@cutstream/analysis/live';
import { foldedGuarantee } from '@cutstream/core/fold';
import type { ErrorBound } from '@cutstream/core/graph';
import type { AccuracyStatus } from '@cutstream/formats/api';
import type { MergeResult } from './version-builder';

/** What a check was made of: one sparsifier of one state of the graph, at one tightness. */
export interface Checked {
  /** Rises whenever the sparsifier or the graph changes. */
  state: number;
  tightness: number;
}

/** Follows the merges and their checks, and says what may be claimed of the latest. */
export class Accuracy {
  private state = 0;
  private check?: CheckedError & Checked & { version: number };

  constructor(private result: MergeResult) {}

  get current(): Checked {
    return { state: this.state, tightness: this.result.tightness };
  }

  get needsCheck(): boolean {
    return this.check?.state !== this.state && this.result.bound.guarantee !== 'exact';
  }

  /** `version` is the number that the result is published under. */
  noteMerge(result: MergeResult, version: number): void {
    const before = this.result;
    const isSameGraph = result.events === before.events && result.totalWeight === before.totalWeight;
    if (result.changed || !isSameGraph) this.state++;
    this.result = result;
    // An earlier estimate is a fair guess for this sparsifier, unless that one was exact or at other rates.
    if (result.tightness !== before.tightness || this.check?.error === 0) this.check = undefined;
    if (result.estimated === undefined) return;
    this.noteCheck({ error: result.estimated, certified: result.certified ?? false }, this.current, version);
  }

  /** A check that ends after a newer one, or after the rates have changed, is dropped. */
  noteCheck(found: CheckedError, checked: Checked, version: number): void {
    if (checked.state < (this.check?.state ?? 0) || checked.tightness !== this.result.tightness) return;
    this.check = { ...found, ...checked, version };
  }

  /** The same sparsifier has been published again, for the sake of its bound. */
  noteRenumbering(from: number, to: number): void {
    if (this.check?.version === from) this.check.version = to;
  }

  /** Until a check has run, the estimate is what the sampling rates promise. */
  status(): AccuracyStatus {
    const { check } = this;
    const { settings, bound, audit, tightness, hypergraph, folding } = this.result;
    // No check sees hyperedges, so with them the rates' own figure is the least that can be claimed.
    const estimated = Math.min(Number.MAX_VALUE, Math.max(check?.error ?? bound.error, hypergraph ? bound.error : 0));
    // Under a budget there is no error to aim at but the one that the budget allows.
    const target = settings.maxEdges === undefined ? settings.epsilon : Math.max(bound.error, estimated);
    const isCertified = bound.guarantee !== 'exact' && check?.certified && check.state === this.state;
    return {
      target,
      estimated,
      checkedVersion: check?.version ?? null,
      audited: audit.error,
      guarantee: foldedGuarantee(isCertified ? 'certified' : bound.guarantee, folding),
      tightness,
      alarm: Math.max(estimated, audit.error) > target,
    };
  }

  /** Answers allow for the target, since an estimate can be low, and for more if more was found. */
  bound(): ErrorBound {
    const { guarantee, target, estimated, audited } = this.status();
    return { error: this.result.bound.guarantee === 'exact' ? 0 : Math.max(target, estimated, audited), guarantee };
  }

  warnings(): string[] {
    const { alarm, audited, estimated, target } = this.status();
    if (!alarm) return [];
    const [kind, error] = audited > target ? ['audited', audited] : ['estimated', estimated];
    return [
      `the ${kind} error of ${Number(error.toPrecision(3))} is above the target of ${Number(target.toPrecision(3))}`,
    ];
  }
}
