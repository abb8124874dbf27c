import {
  type FollowedChange,
  openChanges,
  SEASONS_MS,
  type TimedChange,
  type TimedChangesAnswer,
} from '@cutstream/analysis/changes';
import { messageOf } from '@cutstream/core/primitives';
import { decodeChangeLog, encodeChangeLog } from '@cutstream/formats/history';
import { CorruptDataError } from '@cutstream/formats/summary';
import { HttpError } from '@cutstream/runtime/http';
import type { HistoryStore } from '@cutstream/runtime/ports';
import { Serial } from '@cutstream/runtime/threads';
import type { GraphHandle, HistoryThread } from './history-thread';

const RECORD_NAME = 'changes';

/** A graph is judged against at most this many earlier ones, and against fewer if they are larger than this together. */
const MAX_PAST_GRAPHS = 32;
const MIN_PAST_GRAPHS = 8;
const MAX_PAST_BYTES = 96 << 20;

export type Judgement = Omit<TimedChangesAnswer, 'version'>;

/** What is to be judged: the last of the graphs, which are oldest first. */
export interface GraphsToJudge {
  graphs: GraphHandle[];
  step: number;
  liveTime: number;
  /** The window's length, or 0. */
  length: number;
  isTopology: boolean;
}

export const NO_JUDGEMENT: Judgement = { time: null, pastGraphs: 0, changes: [] };

/** Follows the changes of the live graph, and keeps them in the store so that they stay open over a restart. */
export class Monitor {
  latest = NO_JUDGEMENT;
  /** Why the open changes could not be stored. */
  private failure?: string;
  private followed: FollowedChange[] = [];
  private saved = '';
  /** The keys of the last two graphs of the latest judgement. */
  private judged?: { now: string; previous?: string; isQuick: boolean };
  private readonly turns = new Serial();

  constructor(
    private readonly store: HistoryStore,
    private readonly thread: HistoryThread,
    private readonly onFailure: (failure: string) => void,
  ) {}

  async open(): Promise<void> {
    const bytes = await this.store.get(RECORD_NAME);
    try {
      this.followed = bytes ? decodeChangeLog(bytes) : [];
    } catch (error) {
      if (!(error instanceof CorruptDataError)) throw error;
      this.onFailure(`${error.message}; changes that the stored graphs no longer show are lost`);
    }
    this.saved = fingerprintOf(this.followed);
    // The first graph to be judged may be older than these changes, and must not seem to show their recovery.
    const times = this.followed.map(({ latest, foundTime, closed }) => closed?.time ?? latest?.time ?? foundTime);
    if (times.length > 0)
      this.latest = { time: Math.max(...times), pastGraphs: 0, changes: openChanges(this.followed) };
  }

  /**
   * `graphsOf` is asked when the turn comes, so that all who wait share one judgement of the newest graph. A routine
   * judgement looks for slow changes only once for each stored graph.
   */
  judge(graphsOf: () => GraphsToJudge | undefined, isRoutine = false): Promise<Judgement> {
    return this.turns.run(async () => {
      const judged = graphsOf();
      if (judged && judged.graphs.length > 0) await this.review(judged, isRoutine);
      await this.save();
      return this.latest;
    });
  }

  /** Judges a past graph by what came before it, and leaves the open changes as they are. */
  async judgePast(judged: GraphsToJudge): Promise<Judgement> {
    const { step, isTopology } = judged;
    const task = { followed: [], step, isTopology, notBefore: -Infinity };
    const review = await this.thread.use((run) => run('review', withPast(judged), task));
    return review ? { time: review.time, pastGraphs: review.pastGraphs, changes: review.changes } : NO_JUDGEMENT;
  }

  async compare(before: GraphHandle, after: GraphHandle, isTopology: boolean): Promise<Judgement> {
    const changes: TimedChange[] = await this.thread.use((run) => run('comparePair', [before, after], { isTopology }));
    return { time: after.time, pastGraphs: 1, changes };
  }

  /** Takes an open change as the new normal. */
  accept(id: string): Promise<void> {
    return this.turns.run(async () => {
      const change = this.followed.find((one) => one.id === id && !one.closed);
      if (!change) throw new HttpError(404, `no open change has the id ${JSON.stringify(id.slice(0, 60))}`);
      change.closed = { time: this.latest.time ?? change.foundTime, accepted: true };
      this.latest = { ...this.latest, changes: this.latest.changes.filter((one) => one.id !== id) };
      await this.save();
      if (this.failure !== undefined)
        throw new HttpError(507, `${this.failure}; the change may return after a restart`);
    });
  }

  private async review(judged: GraphsToJudge, isRoutine: boolean): Promise<void> {
    const { step, isTopology } = judged;
    const graphs = withPast(judged);
    const [previous, now] = [graphs.at(-2), graphs.at(-1)!];
    const isQuick = isRoutine && previous?.key === this.judged?.previous;
    if (now.key === this.judged?.now && previous?.key === this.judged.previous && (isQuick || !this.judged.isQuick))
      return;
    if (!previous && this.followed.length === 0) {
      this.latest = { ...NO_JUDGEMENT, time: now.time };
      return;
    }
    const judgedTime = this.latest.time ?? -Infinity;
    // After a wrong clock has been outvoted, the window goes back for good.
    const notBefore = judgedTime > judged.liveTime ? -Infinity : judgedTime;
    const task = { followed: this.followed, step, isQuick, isTopology, notBefore };
    const review = await this.thread.use((run) => run('review', graphs, task));
    this.judged = { now: now.key, previous: previous?.key, isQuick };
    if (review) ({ followed: this.followed, ...this.latest } = review);
  }

  private async save(): Promise<void> {
    const fingerprint = fingerprintOf(this.followed);
    try {
      if (fingerprint !== this.saved) await this.store.put(RECORD_NAME, encodeChangeLog(this.followed));
      [this.saved, this.failure] = [fingerprint, undefined];
    } catch (error) {
      const failure = `the open changes cannot be stored: ${messageOf(error)}`;
      if (failure !== this.failure) this.onFailure(failure);
      this.failure = failure;
    }
  }
}

function fingerprintOf(followed: FollowedChange[]): string {
  return followed
    .map(({ id, closed }) => `${id} ${closed?.time}`)
    .sort()
    .join();
}

/**
 * The last graph and a sample of its past: the newest graphs, ever fewer older ones, the newest that shares no event
 * with it, and those of a day and a week before.
 */
function withPast({ graphs, length }: GraphsToJudge): GraphHandle[] {
  const past = graphs.slice(0, -1);
  const now = graphs.at(-1)!;
  const size = past.at(-1)?.size ?? 1;
  const room = Math.max(MIN_PAST_GRAPHS, Math.min(MAX_PAST_GRAPHS, Math.floor(MAX_PAST_BYTES / size)));
  if (past.length <= room) return graphs;
  const chosen = new Set(past.slice(-room / 2));
  // Multiples of a power of two, so that the next judgement picks mostly the same graphs, and need not read others.
  const stride = 2 ** Math.ceil(Math.log2((past.length - chosen.size) / (room - chosen.size)));
  const span = stride * Math.max(1, past.at(-1)!.time - past.at(-2)!.time);
  const older = past
    .slice(0, -chosen.size)
    .filter(({ time }, place) => place === 0 || Math.floor(time / span) !== Math.floor(past[place - 1].time / span));
  const every = Math.ceil(older.length / (room - chosen.size));
  older.forEach((graph, place) => place % every === 0 && chosen.add(graph));
  for (const { time } of [now, past.at(-1)!]) {
    for (const graph of past) if (SEASONS_MS.includes(time - graph.time)) chosen.add(graph);
    chosen.add(past.findLast((graph) => graph.time <= time - length) ?? past[0]);
  }
  return [...past.filter((graph) => chosen.has(graph)), now];
}
