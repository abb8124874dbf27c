import { setTimeout as sleep } from 'node:timers/promises';
import { messageOf } from '@cutstream/core/primitives';
import type { RecordBatch } from '@cutstream/formats/record-batch';
import { type SchemaId, schemaIdsIn, type WriterSchema, type WriterSchemas } from '@cutstream/formats/records';
import { z } from 'zod';
import type { Logger } from '../logging';

export interface SchemaRegistryOptions {
  url: string;
  /** Gives the value of the Authorization header, for each request anew. */
  authorization?: () => string;
  /** The topic that the records come from. Its subjects tell the registry which context an id belongs to. */
  topic?: string;
  /** The one context to look in, such as `.staging`. */
  context?: string;
}

const REQUEST_TIMEOUT_MS = 10_000;
const FIRST_RETRY_MS = 100;
const LONGEST_RETRY_MS = 5000;
const MAX_REFERENCES = 100;
const MAX_SCHEMA_ID = 2 ** 31 - 1;
/** An id that was unknown may be registered later, and junk records must not fill the cache. */
const FORGET_UNKNOWN_MS = 10_000;

const StoredSchema = z.object({
  schema: z.string(),
  schemaType: z.string().nullish(),
  subject: z.string().nullish(),
  references: z.array(z.object({ subject: z.string(), version: z.number() })).nullish(),
});
type StoredSchema = z.infer<typeof StoredSchema>;

const Subjects = z.array(z.object({ subject: z.string() }));

interface Answer {
  status: number;
  body: unknown;
}

type Role = 'key' | 'value';

/** The registry's own "no such subject, version or schema". A bare 404 is a wrong URL or a proxy: an outage. */
const NotFound = z.object({ error_code: z.number().min(40401).max(40403) });

/** An answer that asking again will not change. */
class UnusableSchema extends Error {}

/** Fetches writers' schemas from a Confluent-compatible registry, and waits out its outages. */
export class SchemaRegistry {
  private readonly known = new Map<SchemaId, WriterSchema>();
  private readonly failures = new Map<symbol, string>();

  constructor(
    private readonly options: SchemaRegistryOptions,
    private readonly logger: Logger,
  ) {}

  /** Why batches are waiting, while they are. */
  outage(): string | undefined {
    const [cause] = this.failures.values();
    return cause && `paused until the schema registry answers: ${cause}`;
  }

  /** What the decoder needs for this batch. It waits for as long as an outage lasts, and rejects only on `signal`. */
  async schemasFor(batch: RecordBatch, signal?: AbortSignal): Promise<WriterSchemas> {
    const schemas: WriterSchemas = new Map();
    for (const [id, role] of schemaIdsIn(batch))
      schemas.set(id, this.known.get(id) ?? (await this.waitFor(id, role, signal)));
    return schemas;
  }

  private async waitFor(id: SchemaId, role: Role, signal?: AbortSignal): Promise<WriterSchema> {
    const waiter = Symbol();
    try {
      for (let delay = FIRST_RETRY_MS; ; delay = Math.min(2 * delay, LONGEST_RETRY_MS)) {
        try {
          return this.remember(id, await this.fetchSchema(id, role, signal));
        } catch (error) {
          signal?.throwIfAborted();
          if (error instanceof UnusableSchema) {
            return this.remember(id, { kind: 'unusable', cause: `schema ${id} ${error.message}` });
          }
          const cause = messageOf((error as Error).cause ?? error) || messageOf(error);
          if (this.failures.get(waiter) !== cause) this.logger.warn({ id, cause }, 'waiting for the schema registry');
          this.failures.set(waiter, cause);
          await sleep(delay, undefined, { signal });
        }
      }
    } finally {
      if (this.failures.delete(waiter) && !signal?.aborted) this.logger.info({ id }, 'the schema registry is back');
    }
  }

  private remember(id: SchemaId, schema: WriterSchema): WriterSchema {
    this.known.set(id, schema);
    if (schema.kind === 'unusable') setTimeout(() => this.known.delete(id), FORGET_UNKNOWN_MS).unref();
    return schema;
  }

  private async fetchSchema(id: SchemaId, role: Role, signal?: AbortSignal): Promise<WriterSchema> {
    const stored = await this.find(id, role, signal);
    const { context } = this.options;
    if (!stored) throw new UnusableSchema(`is not in ${context ? `context ${context} of ` : ''}the registry`);
    const type = stored.schemaType ?? 'AVRO';
    if (type === 'JSON') return { kind: 'json' };
    if (type !== 'AVRO' && type !== 'PROTOBUF')
      throw new UnusableSchema(`is ${type}, and only Avro, protobuf and JSON are read`);
    return {
      kind: type === 'AVRO' ? 'avro' : 'protobuf',
      schema: stored.schema,
      references: await this.fetchReferences(stored, context ?? contextOf(stored.subject), new Set(), signal),
    };
  }

  /** Each context numbers its schemas by itself, so an id is asked for with a subject, as Confluent's clients do. */
  private async find(id: SchemaId, role: Role, signal?: AbortSignal): Promise<StoredSchema | undefined> {
    if (typeof id === 'string') return schemaIn(await this.get(`schemas/guids/${id}`, signal));
    if (id > MAX_SCHEMA_ID) return undefined;
    const { context, topic } = this.options;
    const path = `schemas/ids/${id}`;
    if (context !== undefined)
      return schemaIn(await this.get(`${path}?subject=${encodeURIComponent(`:${context}:`)}`, signal));
    const query = topic && `?subject=${encodeURIComponent(`${topic}-${role}`)}`;
    const answer = query ? await this.get(path + query, signal) : undefined;
    // Subjects may be named after records, and not after topics.
    if (!answer || answer.status === 404) return schemaIn(await this.get(path, signal));
    const stored = schemaIn(answer)!;
    if (stored.subject || !stored.references?.length) return stored;
    // References need the context, which older registries name only here.
    const versions = await this.get(`${path}/versions${query}`, signal);
    if (versions.status >= 500) throw outageOf(versions);
    return { ...stored, subject: Subjects.safeParse(versions.body).data?.at(0)?.subject };
  }

  /** The schemas that `stored` refers to, each once, and after those that it needs itself. */
  private async fetchReferences(
    stored: StoredSchema,
    context: string | undefined,
    seen: Set<string>,
    signal?: AbortSignal,
  ): Promise<string[]> {
    const texts: string[] = [];
    for (const { subject: written, version } of stored.references ?? []) {
      // A subject that names no context is in that of the schema which refers to it.
      const subject = context === undefined || contextOf(written) ? written : `:${context}:${written}`;
      const path = `subjects/${encodeURIComponent(subject)}/versions/${version}?deleted=true`;
      if (seen.has(path)) continue;
      if (seen.add(path).size > MAX_REFERENCES) throw new UnusableSchema(`has over ${MAX_REFERENCES} references`);
      const referred = schemaIn(await this.get(path, signal));
      // The protobuf reader knows the common types itself.
      if (!referred && /^(google\/protobuf|confluent)\//.test(written)) continue;
      if (!referred) throw new UnusableSchema(`refers to ${subject} version ${version}, which is not in the registry`);
      texts.push(...(await this.fetchReferences(referred, contextOf(subject), seen, signal)), referred.schema);
    }
    return texts;
  }

  private async get(path: string, signal?: AbortSignal): Promise<Answer> {
    const { url, authorization } = this.options;
    const timeout = AbortSignal.timeout(REQUEST_TIMEOUT_MS);
    const response = await fetch(`${url.replace(/\/+$/, '')}/${path}`, {
      headers: {
        accept: 'application/vnd.schemaregistry.v1+json, application/json',
        ...(authorization && { authorization: authorization() }),
      },
      signal: signal ? AbortSignal.any([signal, timeout]) : timeout,
    });
    return { status: response.status, body: await response.json().catch(() => undefined) };
  }
}

/** The context of a subject such as `:.staging:edges-value`. */
function contextOf(subject: string | null | undefined): string | undefined {
  return /^:(\.[^:]*):/.exec(subject ?? '')?.[1];
}

/** Undefined if the registry says that it has no such schema. */
function schemaIn(answer: Answer): StoredSchema | undefined {
  if (answer.status === 404 && NotFound.safeParse(answer.body).success) return undefined;
  if (answer.status >= 300) throw outageOf(answer);
  const stored = StoredSchema.safeParse(answer.body);
  if (!stored.success) throw new Error('its answer holds no schema');
  return stored.data;
}

function outageOf({ status }: Answer): Error {
  return new Error(`it answered HTTP ${status}`);
}
