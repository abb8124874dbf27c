import { Readable } from 'node:stream';
import { setImmediate } from 'node:timers/promises';
import { InputError } from '@cutstream/core/primitives';
import { hypergraphChunks } from '@cutstream/formats/hypergraph';
import { graphChunks, OUTPUT_FORMATS, type OutputFormat } from '@cutstream/formats/write';
import { HttpError } from '@cutstream/runtime/http';
import type { FastifyInstance } from 'fastify';
import type { Output } from './output';
import type { Published, VersionSource } from './versions';

/** A comment this often keeps proxies from closing a quiet stream. */
const KEEP_ALIVE_MS = 15_000;

/** Each stream may hold on to an old version, so their number bounds memory. */
const MAX_STREAMS = 64;

export function addVersionRoutes(app: FastifyInstance, source: VersionSource, output: Output): void {
  app.get('/v1/status', (_request, reply) => reply.header('cache-control', 'no-store').send(source.status()));

  app.get<{ Querystring: { format?: unknown } }>('/v1/sparsifier', (request, reply) => {
    const asked = request.query.format ?? 'tsv';
    const format = formatNamed(asked === 'hyperedges' ? 'tsv' : asked);
    const published = source.current();
    const write = asked === 'hyperedges' || published.hypergraph ? hypergraphChunks : graphChunks;
    const chunks = write(published, format)[Symbol.iterator]();
    // An id that the format cannot hold shows in the first chunk, while an error can still be sent.
    const first = chunks.next();
    return reply
      .type(OUTPUT_FORMATS[format].mediaType)
      .header('cache-control', 'no-store')
      .header('cutstream-version', published.version)
      .header('content-disposition', `attachment; filename="sparsifier-${published.version}.${format}"`)
      .send(Readable.from(yieldingBetween(first, chunks), { objectMode: false }));
  });

  let streams = 0;
  app.get('/v1/stream', { exposeHeadRoute: false }, (request, reply) => {
    if (streams === MAX_STREAMS) throw new HttpError(429, `${MAX_STREAMS} clients already follow the stream`);
    const published = source.current();
    const had = request.headers['last-event-id'] === eventId(output, published) ? published : undefined;
    streams++;
    reply.raw.once('close', () => streams--);
    return reply
      .type('text/event-stream')
      .header('cache-control', 'no-store')
      .header('x-accel-buffering', 'no')
      .send(Readable.from(serverSentEvents(output, had), { objectMode: false }));
  });
}

function formatNamed(name: unknown): OutputFormat {
  if (typeof name === 'string' && Object.hasOwn(OUTPUT_FORMATS, name)) return name as OutputFormat;
  throw new InputError(
    `format ${JSON.stringify(name)} is not one of ${Object.keys(OUTPUT_FORMATS).join(', ')}, hyperedges`,
  );
}

/** Gives the event loop a turn between chunks, so that a download never holds up probes and metrics. */
async function* yieldingBetween(
  first: IteratorResult<Uint8Array>,
  rest: Iterator<Uint8Array>,
): AsyncGenerator<Uint8Array> {
  for (let chunk = first; !chunk.done; chunk = rest.next()) {
    yield chunk.value;
    await setImmediate();
  }
}

function eventId(output: Output, { version }: Published): string {
  return `${output.publisher}:${version}`;
}

async function* serverSentEvents(output: Output, had: Published | undefined): AsyncGenerator<string | Uint8Array> {
  while (!output.isStopped) {
    yield ':\n\n';
    for (let next; (next = await output.after(had?.version, KEEP_ALIVE_MS)); had = next) {
      const { messages } = await output.encode(next, had);
      for (const [part, message] of messages.entries()) {
        // Only a whole version is a place to resume from.
        yield `id: ${part === messages.length - 1 ? eventId(output, next) : ''}\ndata: `;
        yield message;
        yield '\n\n';
      }
    }
  }
}
