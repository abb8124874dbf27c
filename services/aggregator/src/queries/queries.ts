import { InputError } from '@cutstream/core/primitives';
import type { Groups } from '@cutstream/core/vertices';
import { HttpError } from '@cutstream/runtime/http';
import type { Logger } from '@cutstream/runtime/logging';
import { type Registry, SECONDS_BUCKETS } from '@cutstream/runtime/metrics';
import type { FastifyInstance } from 'fastify';
import { Counter, Gauge, Histogram } from 'prom-client';
import type { Published } from '../versions';
import { BusyError, QueryQueue } from './query-queue';
import { QueryThread } from './query-thread';
import type { GraphSource } from './question';
import { addQueryRoutes } from './routes';
import { StructureMetrics } from './structure-metrics';
import { TimeLimitError } from './timed-thread';

export const DEFAULT_QUERY_TIMEOUT_MS = 30_000;
export const DEFAULT_STRUCTURE_INTERVAL_MS = 30_000;

/** The most questions that may wait or run at once. */
const MAX_CUTS = 256;
const MAX_SEARCHES = 32;

export interface QueryOptions {
  /** From a question's arrival to its answer. */
  queryTimeoutMs?: number;
  /** The rest between two measurements of the structure metrics; 0 turns them off. */
  structureIntervalMs?: number;
  /** Their names work in place of ids, and label the answers. */
  groups?: Groups;
}

/** Answers questions off the main thread. Cut values, searches and metrics have a thread each, started on first use. */
export class Queries {
  private readonly threads: Record<'cuts' | 'searches' | 'structure', QueryThread>;
  private readonly cuts: QueryQueue;
  private readonly searches: QueryQueue;
  private readonly structure: StructureMetrics;
  private readonly seconds: Histogram;
  private readonly refused: Counter;
  private readonly stopping = new AbortController();

  constructor(
    private readonly current: () => Published,
    private readonly parts: { registry: Registry; logger: Logger; options: QueryOptions },
    dated: GraphSource['dated'],
  ) {
    const { registry, logger, options } = parts;
    const thread = { limitMs: options.queryTimeoutMs ?? DEFAULT_QUERY_TIMEOUT_MS, logger, groups: options.groups };
    this.threads = {
      cuts: new QueryThread(thread),
      searches: new QueryThread(thread),
      structure: new QueryThread({ ...thread, groups: undefined, isBackground: true }),
    };
    this.cuts = new QueryQueue(this.threads.cuts, { current, dated }, MAX_CUTS);
    this.searches = new QueryQueue(this.threads.searches, { current, dated }, MAX_SEARCHES);
    this.structure = new StructureMetrics(registry, logger, (published, question) =>
      this.observed('structure', this.threads.structure.ask(published, question)),
    );
    ({ seconds: this.seconds, refused: this.refused } = registerMetrics(
      registry,
      () => this.cuts.depth + this.searches.depth,
    ));
  }

  routes(app: FastifyInstance): void {
    addQueryRoutes(app, (question, at) =>
      this.observed(question.kind, (question.kind === 'cut' ? this.cuts : this.searches).ask(question, at)),
    );
  }

  start(): void {
    const { structureIntervalMs = DEFAULT_STRUCTURE_INTERVAL_MS } = this.parts.options;
    if (structureIntervalMs === 0) return;
    const { signal } = this.stopping;
    this.structure.follow(this.current, structureIntervalMs, signal).catch((error: Error) => {
      if (!signal.aborted)
        this.parts.logger.error({ err: error }, `the structure metrics have stopped: ${error.message}`);
    });
  }

  async stop(): Promise<void> {
    this.stopping.abort();
    await Promise.all(Object.values(this.threads).map((thread) => thread.stop()));
  }

  /** Times an answer, and counts it if it is refused. */
  async observed(query: string, answer: Promise<string>): Promise<string> {
    const stopTimer = this.seconds.startTimer({ query });
    try {
      const text = await answer;
      stopTimer();
      return text;
    } catch (error) {
      if (error instanceof BusyError) this.refused.inc({ reason: 'busy' });
      if (error instanceof TimeLimitError) this.refused.inc({ reason: 'timeout' });
      const wasCutShort = this.stopping.signal.aborted && !(error instanceof InputError);
      throw wasCutShort ? new HttpError(503, 'the service stopped before the query was answered') : error;
    }
  }
}

function registerMetrics(registry: Registry, depth: () => number): { seconds: Histogram; refused: Counter } {
  const registers = [registry];
  new Gauge({
    name: 'cutstream_query_queue_depth',
    help: 'Queries waiting or running.',
    registers,
    collect(): void {
      this.set(depth());
    },
  });
  const refused = new Counter({
    name: 'cutstream_query_refused_total',
    help: 'Queries that passed the time limit, or found the queue full.',
    labelNames: ['reason'],
    registers,
  });
  for (const reason of ['timeout', 'busy']) refused.inc({ reason }, 0);
  const seconds = new Histogram({
    name: 'cutstream_query_seconds',
    help: "Time from a query's arrival to its answer.",
    labelNames: ['query'],
    buckets: SECONDS_BUCKETS,
    registers,
  });
  return { seconds, refused };
}
