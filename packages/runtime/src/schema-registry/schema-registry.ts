import { setTimeout as sleep } from 'node:timers/promises';
import { messageOf } from '@cutstream/core/primitives';
import type { RecordBatch } from '@cutstream/formats/record-batch';
import { type SchemaId, schemaIdsIn, type WriterSchema, type WriterSchemas } from '@cutstream/formats/records';
import { z } from 'zod';
import type { Logger } from '../logging';

export interface SchemaRegistryOptions {
  url: string;
  /** The value of the Authorization header. */
  authorization?: string;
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
  references: z.array(z.object({ subject: z.string(), version: z.number() })).nullish(),
});
type StoredSchema = z.infer<typeof StoredSchema>;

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
    for (const id of schemaIdsIn(batch).keys()) schemas.set(id, this.known.get(id) ?? (await this.waitFor(id, signal)));
    return schemas;
  }

  private async waitFor(id: SchemaId, signal?: AbortSignal): Promise<WriterSchema> {
    const waiter = Symbol();
    try {
      for (let delay = FIRST_RETRY_MS; ; delay = Math.min(2 * delay, LONGEST_RETRY_MS)) {
        try {
          return this.remember(id, await this.fetchSchema(id, signal));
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

  private async fetchSchema(id: SchemaId, signal?: AbortSignal): Promise<WriterSchema> {
    const path = typeof id === 'string' ? `schemas/guids/${id}` : `schemas/ids/${id}`;
    const stored = typeof id === 'number' && id > MAX_SCHEMA_ID ? undefined : await this.get(path, signal);
    if (!stored) throw new UnusableSchema('is not in the registry');
    const type = stored.schemaType ?? 'AVRO';
    if (type === 'JSON') return { kind: 'json' };
    if (type !== 'AVRO' && type !== 'PROTOBUF')
      throw new UnusableSchema(`is ${type}, and only Avro, protobuf and JSON are read`);
    return {
      kind: type === 'AVRO' ? 'avro' : 'protobuf',
      schema: stored.schema,
      references: await this.fetchReferences(stored, new Set(), signal),
    };
  }

  /** The schemas that `stored` refers to, each once, and after those that it needs itself. */
  private async fetchReferences(stored: StoredSchema, seen: Set<string>, signal?: AbortSignal): Promise<string[]> {
    const texts: string[] = [];
    for (const { subject, version } of stored.references ?? []) {
      const path = `subjects/${encodeURIComponent(subject)}/versions/${version}?deleted=true`;
      if (seen.has(path)) continue;
      if (seen.add(path).size > MAX_REFERENCES) throw new UnusableSchema(`has over ${MAX_REFERENCES} references`);
      const referred = await this.get(path, signal);
      // The protobuf reader knows the common types itself.
      if (!referred && /^(google\/protobuf|confluent)\//.test(subject)) continue;
      if (!referred) throw new UnusableSchema(`refers to ${subject} version ${version}, which is not in the registry`);
      texts.push(...(await this.fetchReferences(referred, seen, signal)), referred.schema);
    }
    return texts;
  }

  private async get(path: string, signal?: AbortSignal): Promise<StoredSchema | undefined> {
    const { url, authorization } = this.options;
    const timeout = AbortSignal.timeout(REQUEST_TIMEOUT_MS);
    const response = await fetch(`${url.replace(/\/+$/, '')}/${path}`, {
      headers: {
        accept: 'application/vnd.schemaregistry.v1+json, application/json',
        ...(authorization && { authorization }),
      },
      signal: signal ? AbortSignal.any([signal, timeout]) : timeout,
    });
    const body: unknown = await response.json().catch(() => undefined);
    if (response.status === 404 && NotFound.safeParse(body).success) return undefined;
    if (!response.ok) throw new Error(`it answered HTTP ${response.status}`);
    const stored = StoredSchema.safeParse(body);
    if (!stored.success) throw new Error('its answer holds no schema');
    return stored.data;
  }
}
