import { createHash } from 'node:crypto';
import type { IncomingMessage } from 'node:http';
import { finished } from 'node:stream/promises';
import { setImmediate, setTimeout as sleep } from 'node:timers/promises';
import { InputError } from '@cutstream/core/primitives';
import type { Status } from '@cutstream/formats/api';
import type { Reading } from '@cutstream/formats/source';
import type { Identity, Records } from '@cutstream/runtime/embedded';
import { HttpError } from '@cutstream/runtime/http';
import type { Service } from '@cutstream/runtime/ports';
import { buffersOf, WorkerPool } from '@cutstream/runtime/threads';
import type { FastifyReply, FastifyRequest } from 'fastify';
import { Counter, Gauge } from 'prom-client';
import {
  type FileOptions,
  EDGES_SCHEMA,
  type EdgesAnswer,
  type EdgesQuery,
  FILE_TYPES,
  LINE_TYPES,
} from './edges-schema';
import type { EmbeddedPipeline, Submitted } from './embedded-pipeline';
import { BodyBudget, BodyReader } from './request-body';
import type * as uploads from './upload.worker';

const MAX_KEY_LENGTH = 255;
const HASHED_AT_ONCE = 4 << 20;
const DRAIN_MS = 10_000;

/** `POST /v1/edges`, which takes NDJSON events or a whole graph file. */
export class EdgesRoute {
  private readonly budget: BodyBudget;
  private readonly converter = new WorkerPool<typeof uploads>(new URL('./upload.worker.js', import.meta.url), 1);
  private readonly underWay = new Set<Promise<unknown>>();
  private readonly requests: Counter;

  constructor(
    { app, registry }: Service,
    private readonly pipeline: EmbeddedPipeline,
    private readonly covering: (nextOffset: number) => Promise<Status>,
    maxBodyMib: number,
  ) {
    const budget = (this.budget = new BodyBudget(maxBodyMib));
    const registers = [registry];
    this.requests = new Counter({
      name: 'cutstream_post_requests_total',
      help: 'Requests to POST /v1/edges, by the status of their answer',
      labelNames: ['code'],
      registers,
    });
    new Gauge({
      name: 'cutstream_post_held_bytes',
      help: 'Bytes of request bodies not yet applied',
      registers,
      collect() {
        this.set(budget.usedBytes);
      },
    });
    void app.register((scope, _options, done) => {
      // The handler reads the body itself, to refuse it before it fills memory.
      scope.removeAllContentTypeParsers();
      scope.addContentTypeParser('*', (_request, _body, parsed) => parsed(null));
      const config = { rawBodyTypes: [...LINE_TYPES, ...FILE_TYPES] };
      scope.post('/v1/edges', { schema: EDGES_SCHEMA, config, attachValidation: true }, (request, reply) =>
        this.handle(request, reply),
      );
      done();
    });
  }

  /** Gives the requests under way some time to be answered. */
  async stop(): Promise<void> {
    await Promise.race([Promise.all(this.underWay), sleep(DRAIN_MS, undefined, { ref: false })]);
    await this.converter.destroy();
  }

  private async handle(request: FastifyRequest, reply: FastifyReply): Promise<EdgesAnswer> {
    const answered = finished(reply.raw)
      .then(() => this.requests.inc({ code: reply.statusCode }))
      .catch(() => undefined)
      .finally(() => this.underWay.delete(answered));
    this.underWay.add(answered);

    const reader = new BodyReader(this.budget);
    try {
      if (request.validationError) throw request.validationError;
      const { wait, ...columns } = request.query as EdgesQuery;
      const [answer, nextOffset] = await this.take(request, reader, columns).finally(() => reader.release());
      if (wait === 'false' || wait === '0') return answer;
      await this.pipeline.checkpoint();
      return { ...answer, version: (await this.covering(nextOffset)).version };
    } catch (error) {
      if (!reply.raw.shouldKeepAlive) await discardRest(request.raw);
      throw error;
    }
  }

  private async take(
    request: FastifyRequest,
    reader: BodyReader,
    columns: FileOptions,
  ): Promise<[EdgesAnswer, number]> {
    const isFile = isGraphFile(request.headers['content-type']);
    if (!isFile && Object.keys(columns).length > 0) {
      throw new InputError('only a graph file takes columns in the query; map NDJSON fields with the flags of serve');
    }
    const key = idempotencyKey(request);
    const body = await reader.read(request.raw);
    const identity = key === undefined ? undefined : await identify(key, body, meaningOf(isFile, columns));
    const [records, reading] = isFile ? await this.convert(body, columns) : [{ framing: 'lines', body } as const];
    const submitted = await this.pipeline.submit(records, identity);
    return [answerFor(submitted, this.pipeline.options.settings.window !== undefined, reading), submitted.nextOffset];
  }

  private async convert(file: Buffer, options: FileOptions): Promise<[Records, Reading]> {
    const upload = { file, options, serviceMapping: this.pipeline.options.decoder, maxBytes: this.budget.totalBytes };
    const { body, reading, annotations } = await this.converter.run(0, 'convert', upload, buffersOf([file]));
    await this.pipeline.addDisplay({ labels: annotations.labels, unit: reading.unit });
    return [{ framing: 'prefixed', body: Buffer.from(body.buffer, body.byteOffset, body.length) }, reading];
  }
}

function isGraphFile(contentType = ''): boolean {
  const type = contentType.split(';')[0].trim().toLowerCase();
  if (LINE_TYPES.includes(type) || FILE_TYPES.includes(type)) return FILE_TYPES.includes(type);
  throw new HttpError(415, `set Content-Type to ${LINE_TYPES[0]} for events, or to ${FILE_TYPES[0]} for a graph file`);
}

function idempotencyKey({ headers }: FastifyRequest): string | undefined {
  const key = headers['idempotency-key']?.toString();
  if (key === undefined || (key.length > 0 && key.length <= MAX_KEY_LENGTH)) return key;
  throw new InputError(`an Idempotency-Key must have from 1 to ${MAX_KEY_LENGTH} characters`);
}

/** All besides the body that decides which events a request adds. */
function meaningOf(isFile: boolean, columns: FileOptions): string {
  return JSON.stringify([isFile, Object.entries(columns).sort()]);
}

function shortHash(text: string, bytes: number): string {
  return createHash('sha256').update(text).digest().toString('base64url', 0, bytes);
}

async function identify(key: string, body: Buffer, meaning: string): Promise<Identity> {
  const digest = createHash('sha256');
  for (let start = 0; start < body.length; start += HASHED_AT_ONCE) {
    digest.update(body.subarray(start, start + HASHED_AT_ONCE));
    await setImmediate();
  }
  return {
    key: shortHash(key, 16),
    query: shortHash(meaning, 6),
    digest: digest.digest().toString('base64url', 0, 12),
  };
}

function answerFor(submitted: Submitted, isWindowed: boolean, reading?: Reading): EdgesAnswer {
  const { accepted, rejected, early = 0, late = 0, rejections, offset, duplicate } = submitted;
  return {
    accepted,
    rejected,
    ...(isWindowed && { early, late }),
    errors: rejections.map(({ offset: own, cause }) => (reading ? { cause } : { line: own - offset + 1, cause })),
    ...(duplicate && { duplicate }),
    ...(reading && describe(reading)),
  };
}

function describe({ description, warnings, preset, passedOver, skipped }: Reading): Partial<EdgesAnswer> {
  return { reading: description, warnings, preset, passedOver, skipped };
}

/** A connection that closes under a client that is still sending would lose it the answer. */
async function discardRest(request: IncomingMessage): Promise<void> {
  await finished(request.resume(), { signal: AbortSignal.timeout(DRAIN_MS) }).catch(() => undefined);
}
