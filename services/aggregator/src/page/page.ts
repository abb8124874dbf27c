import { Readable } from 'node:stream';
import { packedGraphChunks, type History, HISTORY_MS, type StatusPoint } from '@cutstream/formats/page';
import type { FastifyInstance } from 'fastify';
import type { VersionSource } from '../versions';
import { serveStaticFiles } from './static-files';

const SAMPLE_MS = 1000;

/** The dashboard's files and its own routes under /ui/, which are not part of the public API. */
export class Page {
  private readonly startedAt = Date.now();
  private readonly samples: StatusPoint[] = [];
  private timer?: NodeJS.Timeout;

  constructor(private readonly source: VersionSource) {}

  routes(app: FastifyInstance): void {
    serveStaticFiles(app);
    app.get<{ Querystring: { after?: string } }>('/ui/history', ({ query }) => this.history(Number(query.after) || 0));
    app.get('/ui/graph', (_request, reply) =>
      reply.type('application/octet-stream').send(Readable.from(packedGraphChunks(this.source.current().packed))),
    );
  }

  /** Starts the history. Call it once stored state is back, so that the charts do not take that for input. */
  start(): void {
    this.record();
    this.timer = setInterval(() => this.record(), SAMPLE_MS).unref();
  }

  stop(): void {
    clearInterval(this.timer);
  }

  private history(after: number): History {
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
    if (this.samples.length > HISTORY_MS / SAMPLE_MS) this.samples.shift();
  }
}
