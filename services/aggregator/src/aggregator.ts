import type { LiveCheck } from '@cutstream/analysis/live';
import { foldedCount } from '@cutstream/core/fold';
import { messageOf } from '@cutstream/core/primitives';
import { IdTable } from '@cutstream/core/vertices';
import { type Status, type Unit, UNITS } from '@cutstream/formats/api';
import { labelsByVertex } from '@cutstream/formats/read';
import type { Display } from '@cutstream/runtime/embedded';
import { HttpError } from '@cutstream/runtime/http';
import type { Logger } from '@cutstream/runtime/logging';
import type { Registry } from '@cutstream/runtime/metrics';
import type { HistoryStore, OutputLog, SummaryFeed } from '@cutstream/runtime/ports';
import { buffersBehind, Wakeup } from '@cutstream/runtime/threads';
import type { FastifyInstance } from 'fastify';
import { type AggregatorMetrics, registerMetrics } from './aggregator-metrics';
import { addHistoryRoutes, History, type HistoryOptions, type WindowRequest } from './history';
import { Merger } from './merger';
import { MistimedEvents } from './mistimed-events';
import { Output } from './output';
import { Page } from './page';
import { Partitions } from './partitions';
import { Queries } from './queries';
import { addVersionRoutes } from './routes';
import { createPool, Thread } from './threads';
import { Accuracy, type MergeResult, Published, VersionBuilder } from './versions';

const DEFAULT_PUBLISH_INTERVAL_MS = 250;

/** After a check, the checker rests this many times as long as the check took. */
const CHECK_REST = 8;
const CHECK_RETRY_MS = 2000;

export interface AggregatorOptions extends HistoryOptions {
  /** Replaces the budget that the partitions were given. */
  maxEdges?: number;
  /** The least time from one merge to the next, unless a request waits for one. */
  publishIntervalMs?: number;
  unit?: Unit;
  acceptsEdges?: boolean;
  demo?: boolean;
}

export interface AggregatorParts {
  /** Called again if the merge thread dies, to read the stored summaries anew. */
  openFeed: () => SummaryFeed;
  /** Takes every version's messages. */
  output?: OutputLog;
  /** Without an output, keeps version numbers rising over restarts. */
  numbering?: Pick<OutputLog, 'lastVersion'> & { publish(version: { version: number }): Promise<void> };
  /** Used only if the options ask for a history. */
  historyStore?: HistoryStore;
  registry: Registry;
  logger: Logger;
  /** More sentences for the status. */
  warnings?: () => string[];
  display?: () => Display;
  options: AggregatorOptions;
}

/** Merges the partitions' summaries off the main thread, and publishes a numbered version when the result changes. */
export class Aggregator {
  private readonly pool = createPool((error) => this.noteIdleFailure(error));
  private readonly output = new Output(this.pool);
  private readonly partitions = new Partitions();
  private readonly page: Page;
  private readonly wakeup = new Wakeup();
  private readonly metrics: AggregatorMetrics;
  private readonly queries: Queries;
  private readonly history: History;
  private readonly merger: Merger;
  private readonly startedAt = Date.now();
  private readonly mistimed = new MistimedEvents(this.startedAt);
  private result: MergeResult = new VersionBuilder().build([], { partitionCount: 0 });
  private readonly accuracy = new Accuracy(this.result);
  private published: Published;
  /** Why the last check gave no estimate. */
  private checkFailure?: string;
  /** Why the summaries cannot be merged just now. */
  private conflict?: string;
  private isAlarmed = false;
  private wantsMerge = false;
  private waiting = 0;
  private stopped = false;

  constructor(private readonly parts: AggregatorParts) {
    this.published = this.toPublished(0, this.startedAt);
    this.page = new Page(this, parts.options.groups);
    this.metrics = registerMetrics(parts.registry, () => this.status());
    this.merger = new Merger(parts.openFeed, this.pool, parts.logger);
    const source = {
      current: () => this.published,
      partitionCount: () => this.partitions.count,
      advise: (advice: Uint8Array) => this.merger.advise(advice),
      pastWindow: (request: WindowRequest) => this.pool.run(Thread.merge, 'pastWindow', request),
    };
    this.history = new History(source, parts);
    this.queries = new Queries(source.current, parts, (time) => this.history.graphs.dated(time));
  }

  routes(app: FastifyInstance): void {
    addVersionRoutes(app, this, this.output);
    this.queries.routes(app);
    addHistoryRoutes(app, this.history, (query, answer) => this.queries.observed(query, answer));
    this.page.routes(app);
  }

  /** Resolves once all that was stored is published. `fail` reports a fault after that. */
  async start(fail: (error: Error) => void): Promise<void> {
    const { output, numbering, logger } = this.parts;
    const lastVersion = (await (output ?? numbering)?.lastVersion()) ?? 0;
    await this.history.start();
    await this.merger.follow({
      wake: () => this.wakeup.wake(),
      report: (report) => {
        this.partitions.report(report);
        this.history.report(report);
      },
      fail,
    });
    this.partitions.caughtUp();
    this.published = this.toPublished(lastVersion, this.startedAt);
    await this.merge();
    if (this.published.version === 0) this.output.offer(this.published);
    this.queries.start();
    this.page.start();
    const failUnlessStopped = (error: Error): void => (this.stopped ? undefined : fail(error));
    for (const loop of [this.mergeLoop(), this.checkLoop(), output && this.output.writeTo(output, logger)]) {
      loop?.catch(failUnlessStopped);
    }
  }

  async stop(): Promise<void> {
    this.stopped = true;
    this.wakeup.wake();
    this.output.stop();
    this.page.stop();
    await Promise.all([
      this.merger.stop(),
      this.parts.output?.stop(),
      this.pool.destroy(),
      this.queries.stop(),
      this.history.stop(),
    ]);
  }

  current(): Published {
    return this.published;
  }

  async at(time: number | undefined): Promise<Published> {
    return time === undefined ? this.published : (await this.history.graphs.dated(time)).published;
  }

  /** The status, once the published version covers the partition's records before `nextOffset`. */
  async covering(partition: number, nextOffset: number): Promise<Status> {
    this.waiting++;
    this.wakeup.wake();
    await this.wakeup.until(() => this.stopped || this.partitions.covers(partition, nextOffset));
    this.waiting--;
    if (!this.partitions.covers(partition, nextOffset)) {
      throw new HttpError(503, 'the events were accepted, but the service stopped before it published them');
    }
    await this.history.settled();
    return this.status();
  }

  status(): Status {
    const { result, published } = this;
    const { events, rejected, late, absentDeletes, sampleEdges, totalWeight, window } = result;
    const { version, publishedAt, edges, hyperedges } = published.packed.info;
    const partitions = this.partitions.statuses(this.startedAt);
    const {
      suggestedRollUp,
      settings: { rollUp: limit },
    } = result;
    const input = this.partitions.input();
    return {
      ...{ version, publishedAt, mode: result.settings.mode, events, rejected, late, absentDeletes },
      early: this.partitions.early,
      ...{ vertices: result.graph.vertexCount, edges, hyperedges, sampleEdges, totalWeight, window },
      unit: this.parts.options.unit ?? input.unit ?? UNITS.find((unit) => unit === this.parts.display?.().unit),
      passedOver: input.passedOver,
      rollUp: limit === undefined ? undefined : { limit, folded: foldedCount(result.folding) },
      suggestedRollUp,
      lag: partitions.reduce((sum, { lag }) => sum + lag, 0),
      accuracy: this.accuracy.status(),
      watched: result.audit.watched,
      partitions,
      warnings: [
        ...[this.conflict, this.checkFailure].filter((warning) => warning !== undefined),
        ...this.partitions.warnings(partitions),
        ...this.accuracy.warnings(),
        ...this.mistimed.warnings(Date.now()),
        ...input.hints,
        ...(suggestedRollUp === undefined ? [] : [rollUpAdvice(suggestedRollUp)]),
        ...result.warnings,
        ...this.history.warnings(),
        ...(this.parts.warnings?.() ?? []),
      ],
      acceptsEdges: this.parts.options.acceptsEdges ?? false,
      demo: this.parts.options.demo ?? false,
    };
  }

  private noteIdleFailure(error: Error): void {
    if (this.stopped) return;
    this.parts.logger.error({ err: error }, `an idle thread of the aggregator died: ${error.message}`);
    // If it was the merge thread, a merge finds that out and reloads it.
    this.wantsMerge = true;
    this.wakeup.wake();
  }

  private async mergeLoop(): Promise<void> {
    const interval = this.parts.options.publishIntervalMs ?? DEFAULT_PUBLISH_INTERVAL_MS;
    for (;;) {
      await this.wakeup.until(() => this.stopped || this.merger.hasNews || this.wantsMerge);
      if (this.stopped) return;
      const start = performance.now();
      await this.merge();
      await this.wakeup.until(
        () => this.stopped || this.waiting > 0,
        Math.max(1, start + interval - performance.now()),
      );
    }
  }

  private async merge(): Promise<void> {
    const stopTimer = this.metrics.mergeSeconds.startTimer();
    this.wantsMerge = false;
    const { maxEdges } = this.parts.options;
    const outcome = await this.merger.merge({ maxEdges, partitionCount: this.partitions.count });
    if ('conflict' in outcome) {
      if (outcome.conflict !== this.conflict) this.parts.logger.error(outcome.conflict);
      this.conflict = outcome.conflict;
      return;
    }
    this.conflict = undefined;
    this.takeResult(outcome.result);
    this.partitions.cover(outcome.progress);
    // The history adds its own part to the merge's advice, and sends it.
    this.history.note(outcome.result);
    this.mistimed.note({ ...outcome.result, early: this.partitions.early }, Date.now());
    this.wakeup.wake();
    stopTimer();
  }

  private takeResult(result: MergeResult): void {
    const { logger } = this.parts;
    const { version } = this.published;
    for (const warning of result.warnings) if (!this.result.warnings.includes(warning)) logger.warn(warning);
    const isEmpty = result.graph.weights.length === 0 && result.hypergraph === undefined;
    const isNew = result.changed && (version > 0 || !isEmpty);
    this.result = result;
    this.accuracy.noteMerge(result, version + Number(isNew));
    this.publish(isNew);
  }

  /** Followers learn a bound only from a version, so a new bound on the same graph is a new version too. */
  private publish(isNewGraph: boolean): void {
    const { numbering, logger } = this.parts;
    const { version, publishedAt, error, guarantee } = this.published.packed.info;
    const bound = this.accuracy.bound();
    this.logNewAlarm();
    if (!isNewGraph && (version === 0 || (bound.error === error && bound.guarantee === guarantee))) {
      this.published = this.toPublished(version, publishedAt);
      return;
    }
    if (!isNewGraph) this.accuracy.noteRenumbering(version, version + 1);
    this.published = this.toPublished(version + 1, Date.now());
    this.output.offer(this.published);
    numbering?.publish({ version: version + 1 }).catch((failure) => logger.warn(messageOf(failure)));
    logger.debug(this.published.packed.info, 'published');
  }

  private toPublished(version: number, publishedAt: number): Published {
    const { ids, graph, hypergraph, folding, events, totalWeight, window, settings } = this.result;
    const bound = this.accuracy.bound();
    const sizes = { edges: graph.weights.length, hyperedges: hypergraph?.weights.length ?? 0 };
    const info = { version, publishedAt, events, ...sizes, totalWeight, ...bound, window };
    const labelsById = this.parts.display?.().labels;
    const labels = labelsById?.size ? labelsByVertex(IdTable.unpack(ids), labelsById) : undefined;
    return new Published({ ids, graph, hypergraph, labels, folding, info }, bound, settings.watch);
  }

  /** Estimates the error of versions too large to be checked before they are published. */
  private async checkLoop(): Promise<void> {
    for (;;) {
      await this.wakeup.until(() => this.stopped || this.accuracy.needsCheck);
      if (this.stopped) return;
      const rest = await this.checkOnce().catch((error: unknown) => this.noteCheckFailure(error));
      this.wakeup.wake();
      await this.wakeup.until(() => this.stopped, rest);
    }
  }

  /** Resolves to the milliseconds that the checker should rest. */
  private async checkOnce(): Promise<number> {
    const input = await this.pool.run(Thread.merge, 'checkInput', undefined);
    if (!input) throw new Error('the merge thread has lost its last version');
    // The merge thread answers in order, so the version published by now is the one that the input describes.
    const { version } = this.published;
    const checked = this.accuracy.current;
    const stopTimer = this.metrics.checkSeconds.startTimer();
    const found = await this.pool.run(Thread.check, 'checkVersion', input, buffersOfCheck(input));
    const seconds = stopTimer();
    this.checkFailure = undefined;
    this.accuracy.noteCheck(found, checked, version);
    this.publish(false);
    const { tightness } = checked;
    if (await this.pool.run(Thread.merge, 'noteError', { error: found.error, tightness })) this.wantsMerge = true;
    return this.wantsMerge ? 1 : CHECK_REST * 1000 * seconds;
  }

  private noteCheckFailure(error: unknown): number {
    const failure = `the error could not be estimated, and will be tried again: ${messageOf(error)}`;
    if (!this.stopped && failure !== this.checkFailure) this.parts.logger.error({ err: error }, failure);
    this.checkFailure = failure;
    this.wantsMerge = true;
    return CHECK_RETRY_MS;
  }

  private logNewAlarm(): void {
    const warnings = this.accuracy.warnings();
    if (!this.isAlarmed) for (const warning of warnings) this.parts.logger.warn(warning);
    this.isAlarmed = warnings.length > 0;
  }
}

function rollUpAdvice(limit: number): string {
  return (
    'most vertices have only a few edges, so the graph hardly shrinks and memory grows with each new id; ' +
    `--roll-up ${limit} would fold the light ones into their prefixes`
  );
}

/** The main thread only passes a check's input on, and a second copy of it would hold up requests. */
function buffersOfCheck({ sample, sparsifier }: LiveCheck): ArrayBuffer[] {
  return buffersBehind([sample, sparsifier].flatMap(({ sources, targets, weights }) => [sources, targets, weights]));
}
