import { Readable } from 'node:stream';
import { setImmediate } from 'node:timers/promises';
import { hypergraphChunks } from '@cutstream/formats/hypergraph';
import { graphChunks, OUTPUT_FORMATS, type OutputFormat } from '@cutstream/formats/write';
import { HttpError } from '@cutstream/runtime/http';
import type { FastifyInstance } from 'fastify';
import type { ZodTypeProvider } from 'fastify-type-provider-zod';
import { z } from 'zod';
import type { Output } from './output';
import { atSchema } from './queries';
import type { Published, VersionSource } from './versions';

/** A comment this often keeps proxies from closing a quiet stream. */
const KEEP_ALIVE_MS = 15_000;

/** Each stream may hold on to an old version, so their number bounds memory. */
const MAX_STREAMS = 64;

const FORMATS = [...(Object.keys(OUTPUT_FORMATS) as OutputFormat[]), 'hyperedges'] as const;

const STATUS = { summary: 'The published version, its accuracy, the partitions, and any warnings' };

const SPARSIFIER = {
  summary: 'Download the sparsifier',
  description: 'The headers cutstream-version, cutstream-error and cutstream-guarantee describe it.',
  querystring: z.object({
    format: z
      .enum(FORMATS, { error: ({ input }) => `${JSON.stringify(input)} is not one of ${FORMATS.join(', ')}` })
      .default('tsv'),
    at: atSchema,
  }),
};

const STREAM = { summary: 'Follow the versions as server-sent events: a snapshot, then deltas' };

export function addVersionRoutes(app: FastifyInstance, source: VersionSource, output: Output): void {
  app.get('/v1/status', { schema: STATUS }, (_request, reply) =>
    reply.header('cache-control', 'no-store').send(source.status()),
  );

  app.withTypeProvider<ZodTypeProvider>().get('/v1/sparsifier', { schema: SPARSIFIER }, async ({ query }, reply) => {
    const { format: asked, at } = query;
    const format = asked === 'hyperedges' ? 'tsv' : asked;
    const published = await source.at(at);
    const { ids, graph, hypergraph, labels, folding, bound } = published;
    const write = asked === 'hyperedges' || hypergraph ? hypergraphChunks : graphChunks;
    const written = { ids, graph, hypergraph, labels, folding, ...bound };
    const chunks = write(written, format)[Symbol.iterator]();
    // An id that the format cannot hold shows in the first chunk, while an error can still be sent.
    const first = chunks.next();
    return reply
      .type(OUTPUT_FORMATS[format].mediaType)
      .header('cache-control', 'no-store')
      .header('cutstream-version', published.version)
      .header('cutstream-error', bound.error)
      .header('cutstream-guarantee', bound.guarantee)
      .header('content-disposition', `attachment; filename="sparsifier-${published.version}.${format}"`)
      .send(Readable.from(yieldingBetween(first, chunks), { objectMode: false }));
  });

  let streams = 0;
  app.get('/v1/stream', { exposeHeadRoute: false, schema: STREAM }, (request, reply) => {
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
