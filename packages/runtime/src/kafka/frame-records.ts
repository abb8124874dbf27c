/*
 * A frame in the summary topic is its chunks, then a manifest:
 *
 *   key  EPOCH.GENERATION.SERIAL/SEQUENCE/INDEX    value  up to 512 KiB of the frame
 *   key  EPOCH.GENERATION.SERIAL/SEQUENCE          value  {"format":1,"topic":…,"topicId":…,"nextOffset":…,"chunks":…,"crc32":…}
 *
 * The first part names a chain: a base and its patches. No two chains share a key, so compaction removes nothing
 * until a chain is deleted on purpose.
 */
import { crc32 } from 'node:zlib';
import type { Frame } from '@cutstream/formats/summary';
import { z } from 'zod';
import { asBuffer } from '../kafka-records';

export const CHUNK_BYTES = 512 * 1024;
export const REPORT_KEY = 'report';
const FORMAT = 1;

/**
 * Ranks a partition's chains. An owner takes an epoch above all that it found in the topic. Owners who found the same
 * differ in their group generation, and one process counts its own chains.
 */
export type ChainId = readonly [epoch: number, generation: number, serial: number];

const MANIFEST = z.object({
  format: z.literal(FORMAT),
  topic: z.string(),
  /** Absent from the first release's manifests, and before Kafka 2.8. */
  topicId: z.string().optional(),
  nextOffset: z.int().nonnegative(),
  chunks: z.int().nonnegative(),
  crc32: z.int(),
});
export type Manifest = z.infer<typeof MANIFEST>;

export interface FrameKey {
  chain: ChainId;
  sequence: number;
  isManifest: boolean;
}

export function compareChains(a: ChainId, b: ChainId): number {
  return a[0] - b[0] || a[1] - b[1] || a[2] - b[2];
}

export function frameKey(chain: ChainId, sequence: number, chunk?: number): string {
  return `${chain.join('.')}/${sequence}${chunk === undefined ? '' : `/${chunk}`}`;
}

export function parseFrameKey(key: string): FrameKey | undefined {
  const parts = /^(\d+)\.(\d+)\.(\d+)\/(\d+)(\/\d+)?$/.exec(key);
  if (!parts) return undefined;
  const [epoch, generation, serial, sequence] = parts.slice(1, 5).map(Number);
  return { chain: [epoch, generation, serial], sequence, isManifest: parts[5] === undefined };
}

export function chunksOf(bytes: Uint8Array): Buffer[] {
  const length = Math.ceil(bytes.length / CHUNK_BYTES);
  return Array.from({ length }, (_, i) => asBuffer(bytes.subarray(i * CHUNK_BYTES, (i + 1) * CHUNK_BYTES)));
}

/** `topic` is the input that the frame sums up. */
export function frameRecords(
  chain: ChainId,
  frame: Frame,
  topic: string,
  topicId?: string,
): { key: string; value: Buffer }[] {
  const { sequence, nextOffset, bytes } = frame;
  const chunks = chunksOf(bytes).map((value, index) => ({ key: frameKey(chain, sequence, index), value }));
  const manifest: Manifest = { format: FORMAT, topic, topicId, nextOffset, chunks: chunks.length, crc32: crc32(bytes) };
  return [...chunks, { key: frameKey(chain, sequence), value: Buffer.from(JSON.stringify(manifest)) }];
}

/** The manifest, or what is wrong with it. */
export function parseManifest(bytes: Uint8Array): Manifest | string {
  try {
    const json = JSON.parse(asBuffer(bytes).toString()) as { format: number };
    if (json.format > FORMAT) return `has format ${json.format}, which needs a later release of Cutstream`;
    return MANIFEST.parse(json);
  } catch {
    return 'is not a manifest';
  }
}
