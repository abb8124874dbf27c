import type { HistoryAnswer, SeriesAnswer, TimedChangesAnswer } from '@cutstream/analysis/changes';
import type { Summary } from '@cutstream/core/partition';
import { messageOf } from '@cutstream/core/primitives';
import type { SamplerSettings } from '@cutstream/core/settings';
import { decodeAdvice, encodeAdvice } from '@cutstream/formats/summary';
import { HttpError } from '@cutstream/runtime/http';
import type { Logger } from '@cutstream/runtime/logging';
import type { Registry } from '@cutstream/runtime/metrics';
import type { HistoryStore, PartitionReport } from '@cutstream/runtime/ports';
import { Wakeup, WorkerPool } from '@cutstream/runtime/threads';
import type { Counter } from 'prom-client';
import { DEFAULT_QUERY_TIMEOUT_MS, type QueryOptions } from '../queries';
import type { PackedVersion, Published } from '../versions';
import { Archive } from './archive';
import { registerHistoryMetrics } from './history-metrics';
import { HISTORY_WORKER, HistoryThread } from './history-thread';
import { IntervalRecorder } from './interval-recorder';
import { Monitor, NO_JUDGEMENT, type GraphsToJudge } from './monitor';
import { PastGraphs } from './past-graphs';
import type { PastWindow, WindowRequest } from './past-window';
import type { RecorderParts } from './recorder';
import { measureSeries, type SeriesQuery } from './series';
import { bytesOf } from './timeline';
import { WindowRecorder } from './window-recorder';

export const DEFAULT_HISTORY_MAX_MIB = 2048;
export const DEFAULT_HISTORY_INTERVAL_MS = 60_000;

/** How often the recorder looks at the clock and at idle partitions, and how soon it tries again after a failure. */
const POLL_MS = 500;
const RETRY_MS = 2000;

/** After a search for changes, the monitor rests this many times as long as that took, and at least this long. */
const MONITOR_REST = 8;
const MIN_MONITOR_REST_MS = 1000;

export interface HistoryOptions extends QueryOptions {
  /** How long past graphs are kept. Without it there is no history. */
  historyMs?: number;
  historyMaxBytes?: number;
  /** The time between stored graphs where there is no window. */
  historyIntervalMs?: number;
  maxEdges?: number;
}

/** What the history needs of the aggregator. */
interface HistorySource {
  current(): Published;
  partitionCount(): number;
  /** Runs `nextPastWindow` where the summaries are. */
  pastWindow(request: WindowRequest): Promise<PastWindow>;
  advise(advice: Uint8Array): Promise<void>;
}

interface HistoryParts {
  historyStore?: HistoryStore;
  registry: Registry;
  logger: Logger;
  options: HistoryOptions;
}

/** Stores a graph for each slide, answers questions about the past, and looks for changes. With no store, it has only the live graph. */
export class History {
  readonly graphs: PastGraphs;
  private readonly archive?: Archive;
  private readonly monitor?: Monitor;
  private readonly failures?: Counter;
  private readonly builder = new WorkerPool<typeof import('./history.worker')>(HISTORY_WORKER, 1);
  private readonly threads: Record<'series' | 'changes', HistoryThread>;
  private readonly wakeup = new Wakeup();
  private settings?: SamplerSettings;
  /** The head that the partitions were last told of. All advice must repeat it, since only the latest counts. */
  private advisedHead?: number;
  /** Counts the merges, and those of them that the recorder has caught up with. */
  private noted = 0;
  private recorded = 0;
  private readonly problems: Partial<Record<'store' | 'search' | 'damage', string>> = {};
  private stopped = false;

  constructor(
    private readonly source: HistorySource,
    private readonly parts: HistoryParts,
  ) {
    const { historyStore: store, registry, logger, options } = parts;
    const thread = { limitMs: options.queryTimeoutMs ?? DEFAULT_QUERY_TIMEOUT_MS, logger, groups: options.groups };
    this.threads = { series: new HistoryThread(thread), changes: new HistoryThread(thread) };
    if (store && options.historyMs !== undefined) {
      const retention = {
        keepMs: options.historyMs,
        maxBytes: options.historyMaxBytes ?? DEFAULT_HISTORY_MAX_MIB * 2 ** 20,
      };
      this.archive = new Archive(store, retention, ({ message }) => this.noteProblem('damage', message));
      const monitor = (this.monitor = new Monitor(store, this.threads.changes, (failure) =>
        this.noteProblem('damage', failure),
      ));
      this.failures = registerHistoryMetrics(
        registry,
        () => this.graphs.entries,
        () => monitor.latest.changes,
      );
    }
    this.graphs = new PastGraphs(() => source.current(), this.archive);
  }

  /** Reads the names of the stored graphs, and the open changes. Call it before the first `note`. */
  async start(): Promise<void> {
    if (!this.archive || !this.monitor) return;
    await this.archive.list();
    await this.monitor.open();
    // Both loops report their own failures, and go on.
    void this.recordLoop(this.archive);
    void this.monitorLoop(this.monitor);
  }

  async stop(): Promise<void> {
    this.stopped = true;
    this.wakeup.wake();
    await Promise.all([this.builder.destroy(), this.threads.series.stop(), this.threads.changes.stop()]);
  }

  /** Hears of every merge, once its version is current. It passes the merge's advice on to the partitions. */
  note({ settings, advice, newest }: { settings: SamplerSettings; advice?: Uint8Array; newest?: number }): void {
    const isFirstWindow = settings.window !== undefined && this.settings?.window === undefined;
    const step = settings.window?.slide ?? this.parts.options.historyIntervalMs ?? DEFAULT_HISTORY_INTERVAL_MS;
    if (this.archive && (isFirstWindow || step !== this.graphs.recorder?.step))
      this.graphs.recorder = new (settings.window ? WindowRecorder : IntervalRecorder)(
        step,
        this.recorderParts(this.archive),
      );
    this.settings = settings;
    this.graphs.recorder?.note(this.source.current(), newest);
    this.noted++;
    this.wakeup.wake();
    if (advice && settings.window) this.advisedHead = decodeAdvice(advice).head;
    // Partitions keep their past panes until they hear that no history wants them.
    if (advice || (isFirstWindow && !this.archive)) {
      this.source
        .advise(settings.window ? this.windowAdvice() : advice!)
        .catch((error) => this.parts.logger.warn(messageOf(error)));
    }
  }

  report(report: PartitionReport): void {
    if (this.graphs.recorder instanceof WindowRecorder) this.graphs.recorder.report(report);
  }

  /** Resolves once every window that the merges so far have completed is stored, or storing has failed. */
  async settled(): Promise<void> {
    const { noted } = this;
    const { recorder } = this.graphs;
    if (recorder?.liveTime === undefined) return;
    // Where later windows keep coming, the recorder may never catch up with them all.
    const liveFrom = recorder.liveTime - recorder.step;
    const isDone = (): boolean => this.recorded >= noted || recorder.resumesAt! > liveFrom;
    await this.wakeup.until(() => this.stopped || isDone() || 'store' in this.problems);
  }

  warnings(): string[] {
    return Object.values(this.problems);
  }

  listing(): HistoryAnswer {
    const { entries, gaps, liveTime, recorder } = this.graphs;
    return {
      keepMs: this.archive?.retention.keepMs ?? 0,
      stepMs: (liveTime !== undefined && recorder?.step) || null,
      points: entries.map(({ time, size }) => ({ time, bytes: size })),
      live: liveTime ?? null,
      gaps,
      bytes: bytesOf(entries),
      maxBytes: this.archive?.retention.maxBytes ?? 0,
    };
  }

  series(query: SeriesQuery): Promise<SeriesAnswer> {
    return this.threads.series.use(async (run) => {
      const live = this.graphs.live();
      const points = await measureSeries(run, [...this.graphs.stored(), ...live], query);
      if (live.length > 0 && points.at(-1)?.time === live[0].time) points.at(-1)!.live = true;
      const { from = -Infinity, to = Infinity } = query;
      return { points, gaps: this.graphs.gaps.filter((gap) => gap.to >= from && gap.from < to) };
    });
  }

  async changes(at?: number, against?: number): Promise<TimedChangesAnswer> {
    const { monitor, graphs } = this;
    const { version } = this.source.current();
    const after = at === undefined ? graphs.live().at(0) : graphs.find(at);
    const before = against === undefined ? undefined : graphs.find(against);
    if (!monitor || !after) return { version, ...NO_JUDGEMENT };
    if (before) return { version, ...(await monitor.compare(before, after, this.settings?.mode === 'topology')) };
    if (after.size === 0) return { version, ...(await monitor.judge(() => this.graphsToJudge())) };
    return { version, ...(await monitor.judgePast(this.graphsToJudge(after.time)!)) };
  }

  async accept(id: string): Promise<void> {
    if (!this.monitor) throw new HttpError(404, 'no change is open, since no history is kept');
    await this.monitor.judge(() => this.graphsToJudge());
    await this.monitor.accept(id);
  }

  /** The graphs up to a stored one, or up to the live one unless a partition has not yet reached its window. */
  private graphsToJudge(upTo?: number): GraphsToJudge | undefined {
    const { graphs, settings } = this;
    const { recorder } = graphs;
    if (!recorder || !settings) return undefined;
    const isBehind = recorder instanceof WindowRecorder && recorder.resumesAt! < recorder.liveTime! - recorder.step;
    const stored = graphs.stored().filter(({ time }) => time <= (upTo ?? Infinity));
    return {
      graphs: upTo !== undefined || isBehind ? stored : [...stored, ...graphs.live()],
      step: recorder.step,
      liveTime: recorder.liveTime ?? Infinity,
      length: settings.window?.length ?? 0,
      isTopology: settings.mode === 'topology',
    };
  }

  private windowAdvice(): Uint8Array {
    const { recorder } = this.graphs;
    return encodeAdvice({
      head: this.advisedHead,
      historyHead: recorder instanceof WindowRecorder ? recorder.head : undefined,
    });
  }

  private recorderParts(archive: Archive): RecorderParts {
    const { source } = this;
    return {
      storedTimes: () => archive.entries.map(({ time }) => time),
      store: (time, content) => this.store(archive, time, content),
      listAgain: () => archive.list(),
      pastWindow: (request) => source.pastWindow(request),
      partitionCount: () => source.partitionCount(),
      release: () => source.advise(this.windowAdvice()),
    };
  }

  private async store(archive: Archive, time: number, content: PackedVersion | Summary[]): Promise<void> {
    const { step } = this.graphs.recorder!;
    const { version, packed } = this.source.current();
    const labelled = packed.labels && { ids: packed.ids, labels: packed.labels };
    const task = Array.isArray(content)
      ? { summaries: content, maxEdges: this.parts.options.maxEdges, version, labelled }
      : content;
    await archive.add(time, step, await this.builder.run(0, 'encode', task));
    // A replay could otherwise push all the graphs from before a fault out of the history unseen.
    const { entries } = this.graphs;
    const unjudged = entries.filter((entry) => entry.time > (this.monitor!.latest.time ?? -Infinity)).length;
    const isFilling =
      2 * (time - archive.entries[0].time + step) >= archive.retention.keepMs ||
      2 * bytesOf(entries) >= archive.retention.maxBytes;
    if (isFilling && unjudged > 1 && 2 * unjudged >= entries.length) await this.judge(this.monitor!, time);
  }

  private async recordLoop(archive: Archive): Promise<void> {
    while (!this.stopped) {
      const { noted } = this;
      try {
        await archive.prune();
        while (!this.stopped && (await this.graphs.recorder?.storeNext())) {
          delete this.problems.store;
          this.wakeup.wake();
        }
        delete this.problems.store;
        this.recorded = noted;
      } catch (error) {
        this.noteProblem('store', `the history cannot be stored, and will be tried again: ${messageOf(error)}`);
      }
      this.wakeup.wake();
      const hasFailed = 'store' in this.problems;
      await this.wakeup.until(() => this.stopped || (!hasFailed && this.noted > noted), hasFailed ? RETRY_MS : POLL_MS);
    }
  }

  private async monitorLoop(monitor: Monitor): Promise<void> {
    while (!this.stopped) {
      const start = performance.now();
      await this.judge(monitor);
      await this.wakeup.until(
        () => this.stopped,
        Math.max(MIN_MONITOR_REST_MS, MONITOR_REST * (performance.now() - start)),
      );
    }
  }

  private async judge(monitor: Monitor, upTo?: number): Promise<void> {
    try {
      await monitor.judge(() => this.graphsToJudge(upTo), true);
      delete this.problems.search;
    } catch (error) {
      this.noteProblem('search', `the search for changes failed, and will be tried again: ${messageOf(error)}`);
    }
  }

  private noteProblem(kind: keyof History['problems'], problem: string): void {
    if (this.stopped) return;
    this.failures?.inc();
    if (problem !== this.problems[kind]) this.parts.logger.error(problem);
    this.problems[kind] = problem;
  }
}
