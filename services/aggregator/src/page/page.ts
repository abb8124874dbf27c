import { Readable } from 'node:stream';
import { InputError } from '@cutstream/core/primitives';
import type { Groups } from '@cutstream/core/vertices';
import { encodePageGraph, STATUS_LOG_MS, type StatusLog, type StatusPoint } from '@cutstream/formats/page';
import type { FastifyInstance } from 'fastify';
import type { VersionSource } from '../versions';
import { toPageGraph } from './page-graph';
import { serveStaticFiles } from './static-files';

const SAMPLE_MS = 1000;

/** The dashboard's files and its own routes under /ui/, which are not part of the public API. */
export class Page {
  private readonly startedAt = Date.now();
  private readonly samples: StatusPoint[] = [];
  private timer?: NodeJS.Timeout;

  constructor(
    private readonly source: VersionSource,
    private readonly groups?: Groups,
  ) {}

  routes(app: FastifyInstance): void {
    serveStaticFiles(app);
    app.get<{ Querystring: { after?: string } }>('/ui/statuses', ({ query }) => this.log(Number(query.after) || 0));
    app.get<{ Querystring: { at?: string } }>('/ui/graph', async ({ query }, reply) => {
      const at = query.at === undefined ? undefined : Number(query.at);
      if (at !== undefined && !Number.isSafeInteger(at)) throw new InputError('"at" must be in epoch milliseconds');
      const graph = await toPageGraph(await this.source.at(at), this.groups, at);
      return reply.type('application/octet-stream').send(Readable.from(encodePageGraph(graph)));
    });
  }

  /** Starts the status log. Call it once stored state is back, so that the charts do not take that for input. */
  start(): void {
    this.record();
    this.timer = setInterval(() => this.record(), SAMPLE_MS).unref();
  }

  stop(): void {
    clearInterval(this.timer);
  }

  private log(after: number): StatusLog {
    const samples = this.samples.filter(({ time }) => time > after);
    return { startedAt: this.startedAt, now: Date.now(), samples, watch: this.source.current().watch };
  }

  private record(): void {
    const { version, publishedAt, events, rejected, lag, edges, hyperedges, accuracy, watched } = this.source.status();
    this.samples.push({
      time: Date.now(),
      publishedAt: version > 0 ? publishedAt : 0,
      events,
      rejected,
      lag,
      edges: edges + hyperedges,
      estimated: accuracy.checkedVersion === null ? null : accuracy.estimated,
      audited: accuracy.audited,
      watched: watched.map(({ name, exact, sparsified }) => ({ name, value: exact ?? sparsified })),
    });
    if (this.samples.length > STATUS_LOG_MS / SAMPLE_MS) this.samples.shift();
  }
}
