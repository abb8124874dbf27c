import type { EventBatch } from '@cutstream/core/graph';
import { identity, InputError } from '@cutstream/core/primitives';
import { type FieldMapping, mappingOf } from '@cutstream/formats/mapping';
import { readEvents } from '@cutstream/formats/read';
import { encodeAvroBatch, MAX_RECORD_BYTES } from '@cutstream/formats/records';
import { type Annotations, type Reading, type ReadOptions, UnfitMappingError } from '@cutstream/formats/source';
import { prefixed } from '@cutstream/runtime/embedded';
import { transferring } from '@cutstream/runtime/threads';

const EVENTS_PER_RECORD = 16_384;

export interface Upload {
  file: Uint8Array;
  options: ReadOptions;
  /** The service's own mapping, which a file follows if it has those fields. */
  serviceMapping?: FieldMapping;
  maxBytes: number;
}

interface Converted {
  body: Uint8Array;
  reading: Reading;
  annotations: Annotations;
}

/** Turns a graph file into batch records, each after its length. A bad row refuses the whole file. */
export async function convert(upload: Upload): Promise<Converted> {
  const converted = await convertByEitherMapping(upload);
  return transferring(converted, [converted.body]);
}

async function convertByEitherMapping({ file, options, serviceMapping = {}, maxBytes }: Upload): Promise<Converted> {
  const inherited = options.preset === undefined ? mappingOf(serviceMapping) : {};
  try {
    return await convertWith(file, { ...inherited, ...options }, maxBytes);
  } catch (error) {
    const isUnfit = error instanceof InputError && error.cause instanceof UnfitMappingError;
    if (!isUnfit || Object.keys(inherited).length === 0) throw error;
    const converted = await convertWith(file, options, maxBytes);
    converted.reading.warnings.push(
      `The service's own mapping does not fit this file, and was not applied: ${(error.cause as Error).message}`,
    );
    return converted;
  }
}

async function convertWith(file: Uint8Array, options: ReadOptions, maxBytes: number): Promise<Converted> {
  const { batches, reading, annotations } = await readEvents(file, options);
  const chunks: Uint8Array[] = [];
  let size = 0;
  for await (const batch of batches) {
    for (const record of recordsOf(batch, identity(batch.count))) {
      chunks.push(...prefixed(record));
      size += record.length;
      if (size > maxBytes) throw new InputError('the file holds too many events for one request; send it in parts');
    }
  }
  return { body: Buffer.concat(chunks), reading, annotations };
}

function* recordsOf(batch: EventBatch, rows: Int32Array): Generator<Uint8Array> {
  const record = rows.length <= EVENTS_PER_RECORD ? encodeAvroBatch(batch, rows) : undefined;
  if (record && (record.length <= MAX_RECORD_BYTES || rows.length === 1)) {
    yield record;
    return;
  }
  yield* recordsOf(batch, rows.subarray(0, rows.length >> 1));
  yield* recordsOf(batch, rows.subarray(rows.length >> 1));
}
