import { type EventBatch, HYPEREDGE, Op, type Reject } from '../graph';
import { DEFAULT_MAX_VERTICES, deriveSeed, InputError, MAX_TOTAL_WEIGHT, sumOf } from '../primitives';
import { type Effort, OVERSAMPLING } from '../sample';
import { checkSettings, type SamplerSettings, settingsConflict } from '../settings';
import { AuditCuts, rearrangeAudit } from './audit';
import { FlowStore } from './flow-store';
import type { Advice, PartitionContext, Store } from './store';
import type { Counts, Rejection, Summary, SummaryHeader } from './summary';
import { TopologyStore } from './topology-store';
import { MAX_CLOCK_TOLERANCE } from './window-clock';
import { WindowStore } from './window-store';

const RECENT_REJECTIONS = 10;
const MAX_CAUSE_LENGTH = 300;

export interface PartitionLimits {
  maxVertices?: number;
  /** Holds no spare edges for an aggregator to check and tighten with. Only for a summary that is used once. */
  lean?: boolean;
  /** A window that starts empty keeps its expired panes until advice says that the history has them. */
  keepsPastPanes?: boolean;
}

export interface PartitionStats extends Required<Counts>, Effort {
  vertices: number;
  sampleEdges: number;
}

/** One partition of the stream: it takes events in any mode, and gives a summary that can be merged or restored. */
export class PartitionState {
  /** The offset of the first record not yet applied; the caller keeps it current. */
  nextOffset = 0;
  private rejections: Rejection[] = [];
  private newest?: number;
  private readonly context: PartitionContext;
  private readonly store: Store;
  private readonly maxVertices: number;

  constructor(
    readonly settings: SamplerSettings,
    readonly partition: number,
    limits: PartitionLimits = {},
  ) {
    checkSettings(settings);
    // A roll-up folds a vertex for which there is no room, and so never refuses one.
    this.maxVertices = settings.rollUp === undefined ? (limits.maxVertices ?? DEFAULT_MAX_VERTICES) : Infinity;
    this.context = {
      settings,
      cuts: new AuditCuts(settings.watch),
      seed: deriveSeed(settings.seed, partition),
      oversampling: limits.lean && settings.maxEdges === undefined ? 1 : OVERSAMPLING,
      foldSize: settings.rollUp && limits.lean ? finerFoldSize(settings.rollUp) : settings.rollUp,
      counts: { events: 0, rejected: 0, late: 0, early: 0, absentDeletes: 0 },
      effort: { kept: 0, rebuilds: 0, rebuildSeconds: 0 },
    };
    if (settings.mode === 'topology') this.store = new TopologyStore(this.context);
    else if (settings.window) this.store = new WindowStore(this.context, settings.window, limits.keepsPastPanes);
    else this.store = new FlowStore(this.context);
  }

  /** Copies what it needs from the summary. */
  static restore({ header, sections }: Summary, settings: SamplerSettings, limits?: PartitionLimits): PartitionState {
    const conflict =
      header.events > 0 ? (settingsConflict(header.settings, settings) ?? rollUpConflict(header, settings)) : undefined;
    if (conflict) throw new InputError(`the stored state of partition ${header.partition} ${conflict}`);
    const state = new PartitionState(settings, header.partition, limits);
    const { events, rejected, late, early = 0, absentDeletes } = header;
    Object.assign(state.context.counts, { events, rejected, late, early, absentDeletes });
    state.nextOffset = header.nextOffset;
    state.newest = header.newest;
    state.rejections = [...header.rejections];
    if (events === 0) return state;
    const panes = header.panes.map((pane) => ({
      ...pane,
      audit: rearrangeAudit(pane.audit, header.settings.watch, settings.watch),
    }));
    state.store.restore({ header: { ...header, panes }, sections });
    return state;
  }

  /** `now` is the time of arrival in epoch milliseconds. Rejected events change nothing. */
  apply(batch: EventBatch, now: number, reject: Reject): void {
    const { store } = this;
    const { ops, weights, targets } = batch;
    const isFlow = this.settings.mode === 'flow';
    const ownOp = isFlow ? Op.add : Op.set;
    const isNearLimit = store.vertexCount + 2 * batch.count + batch.memberCount > this.maxVertices;
    let room = MAX_TOTAL_WEIGHT - store.weightHeld;
    const isAllPlain = batch.hasOnly(ownOp) && (isFlow || batch.hyperedgeCount === 0);
    if (isAllPlain && !isNearLimit && batch.count > 0 && sumOf(weights, batch.count) <= room) {
      return this.accept(batch, 0, batch.count, now, reject);
    }
    let start = 0;
    for (let row = 0; row < batch.count; row++) {
      room -= weights[row];
      const isPlain = (ops[row] === Op.default || ops[row] === ownOp) && (isFlow || targets[row] !== HYPEREDGE);
      if (isPlain && room >= 0 && !isNearLimit) continue;
      // Only here must the store be up to date for the row to be judged.
      if (row > start) this.accept(batch, start, row, now, reject);
      const cause = this.refusal(batch, row);
      if (cause !== undefined) reject(batch.origins[row], cause);
      start = cause === undefined ? row : row + 1;
      room = MAX_TOTAL_WEIGHT - store.weightHeld - (cause === undefined ? weights[row] : 0);
    }
    if (batch.count > start) this.accept(batch, start, batch.count, now, reject);
  }

  noteRejection(offset: number, cause: string): void {
    this.context.counts.rejected++;
    this.rejections.push({ offset, cause: cause.slice(0, MAX_CAUSE_LENGTH) });
    if (this.rejections.length > RECENT_REJECTIONS) this.rejections.shift();
  }

  /** Lets a quiet live window drain. Returns whether the summary changed. */
  tick(now: number): boolean {
    return this.store.tick?.(now) ?? false;
  }

  /** Returns whether the summary changed. */
  advise(advice: Advice, now = Date.now()): boolean {
    return this.store.advise?.(advice, now) ?? false;
  }

  /**
   * The sections are views of this state's memory, good until it next changes. Without `restorable`, the live edges of
   * topology mode are left out.
   */
  summary({ restorable = true } = {}): Summary {
    const { partition, nextOffset, settings } = this;
    const header = {
      partition,
      nextOffset,
      settings,
      ...this.context.counts,
      ...(this.newest !== undefined && { newest: this.newest }),
      rejections: [...this.rejections],
      panes: [],
    };
    const summary: Summary = { header, sections: {} };
    this.store.write(summary, restorable);
    return summary;
  }

  stats(): PartitionStats {
    const { counts, effort } = this.context;
    return { ...counts, ...effort, vertices: this.store.vertexCount, sampleEdges: this.store.sampleEdges };
  }

  private accept(batch: EventBatch, start: number, end: number, now: number, reject: Reject): void {
    this.store.add(batch, start, end, now, reject);
    // A file has no time of arrival, and a window has a clock of its own.
    if (now === 0 || this.settings.window) return;
    let newest = this.newest ?? -Infinity;
    for (let row = start; row < end; row++) {
      const time = batch.times[row];
      if (!(time <= newest)) newest = Math.max(newest, time <= now + MAX_CLOCK_TOLERANCE ? time : now);
    }
    this.newest = newest;
  }

  private refusal(batch: EventBatch, row: number): string | undefined {
    const op = batch.ops[row];
    if (this.settings.mode === 'flow' && (op === Op.set || op === Op.delete)) {
      return `op "${op === Op.set ? 'set' : 'delete'}" needs topology mode; in flow mode weights only add up`;
    }
    if (this.settings.mode === 'topology' && op === Op.add)
      return 'op "add" needs flow mode; topology mode takes "set" and "delete"';
    const isHyperedge = batch.targets[row] === HYPEREDGE;
    if (isHyperedge && this.settings.mode === 'topology')
      return 'hyperedges need flow mode; topology mode holds only pairs';
    if (op === Op.delete) return undefined;
    if (this.store.weightHeld + batch.weights[row] > MAX_TOTAL_WEIGHT) {
      return `the weight ${batch.weights[row]} would overflow the total, which may not pass ${MAX_TOTAL_WEIGHT}`;
    }
    const room = this.maxVertices - this.store.vertexCount;
    const ends = new Set(isHyperedge ? batch.membersOf(batch.sources[row]) : [batch.sources[row], batch.targets[row]]);
    if (room >= ends.size) return undefined;
    const added = [...ends].filter((vertex) => !this.store.knows(batch.ids, vertex)).length;
    return added > Math.max(0, room) ? `a new vertex would pass the limit of ${this.maxVertices} vertices` : undefined;
  }
}

/** A lone pane can afford more vertices than a small roll-up needs, and then misses far less of those that stay. */
function finerFoldSize(rollUp: number): number {
  return Math.max(rollUp, Math.min(8 * rollUp, 8192));
}

/** A roll-up can be turned on or resized at any restart, but what it has folded cannot be taken apart. */
function rollUpConflict({ settings, panes }: SummaryHeader, wanted: SamplerSettings): string | undefined {
  if (wanted.rollUp !== undefined || !panes.some(({ fold }) => fold && fold.threshold > 0)) return undefined;
  return `has a roll-up to ${settings.rollUp} vertices, and cannot go on without one`;
}
