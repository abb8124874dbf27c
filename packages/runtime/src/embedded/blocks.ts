import type { FileHandle } from 'node:fs/promises';
import { crc32 } from 'node:zlib';

/**
 * Every binary file of a data folder is a run of blocks. Numbers are little-endian, four bytes each:
 *
 *     "CSDB" | format version | JSON length | body length | CRC of JSON and body | CRC of the header | JSON | body
 */
export const BLOCK_MAGIC = Buffer.from('CSDB');
const FORMAT_VERSION = 1;
const HEADER_BYTES = 24;

export interface StoredBlock<Meta> {
  meta: Meta;
  body: Buffer;
  /** Where the next block starts. */
  end: number;
}

/** `short`: the file ends inside the block. `unframed`: no block starts here. `damaged`: its checksum is wrong. */
export type BlockFault = 'short' | 'unframed' | 'damaged' | 'newer';

const FAULT_WORDS: Record<BlockFault, string> = {
  short: 'it is cut short',
  unframed: 'a block header is damaged',
  damaged: 'a checksum is wrong',
  newer: 'a newer Cutstream wrote it',
};

export function describeFault(file: string, fault: BlockFault, position: number): string {
  return `${file} is ${fault === 'newer' ? 'unreadable' : 'corrupt'} at byte ${position}: ${FAULT_WORDS[fault]}`;
}

/** The block's bytes, in pieces so that the body is not copied. */
export function encodeBlock(meta: object, body: Uint8Array = Buffer.alloc(0)): Uint8Array[] {
  const json = Buffer.from(JSON.stringify(meta));
  const header = Buffer.alloc(HEADER_BYTES);
  BLOCK_MAGIC.copy(header);
  header.writeUInt32LE(FORMAT_VERSION, 4);
  header.writeUInt32LE(json.length, 8);
  header.writeUInt32LE(body.length, 12);
  header.writeUInt32LE(checksum(json, body), 16);
  header.writeUInt32LE(crc32(header.subarray(0, 20)), 20);
  return [Buffer.concat([header, json]), body];
}

export async function readBlock<Meta>(file: FileHandle, position: number): Promise<StoredBlock<Meta> | BlockFault> {
  const header = await readAt(file, position, HEADER_BYTES);
  if (!header) return 'short';
  if (crc32(header.subarray(0, 20)) !== header.readUInt32LE(20)) return 'unframed';
  if (header.readUInt32LE(4) > FORMAT_VERSION) return 'newer';
  const jsonLength = header.readUInt32LE(8);
  const payload = await readAt(file, position + HEADER_BYTES, jsonLength + header.readUInt32LE(12));
  if (!payload) return 'short';
  if (crc32(payload) !== header.readUInt32LE(16)) return 'damaged';
  return {
    meta: JSON.parse(payload.toString('utf8', 0, jsonLength)) as Meta,
    body: payload.subarray(jsonLength),
    end: position + HEADER_BYTES + payload.length,
  };
}

function checksum(json: Uint8Array, body: Uint8Array): number {
  // zlib answers 0 for an empty buffer, whatever value it was to go on from.
  return body.length === 0 ? crc32(json) : crc32(body, crc32(json));
}

const MAX_READ_BYTES = 1 << 30;

async function readAt(file: FileHandle, position: number, length: number): Promise<Buffer | undefined> {
  const bytes = Buffer.allocUnsafeSlow(length);
  for (let filled = 0; filled < length;) {
    const { bytesRead } = await file.read(bytes, filled, Math.min(length - filled, MAX_READ_BYTES), position + filled);
    if (bytesRead === 0) return undefined;
    filled += bytesRead;
  }
  return bytes;
}
