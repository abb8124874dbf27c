import { crc32 } from 'node:zlib';

/*
 * magic (4 bytes) | version (u32) | metadata length (u32) | metadata (JSON) | body | CRC-32 of all before it (u32)
 * Numbers are little-endian.
 */
const PREAMBLE = 12;

/** Positions and lengths in a body have 32 bits. */
export const MAX_SEALED_BYTES = 2 ** 32 - 1;

/** zlib takes a length of 32 bits, which some releases of Node pass as a signed number. */
const CHECKSUM_STEP = 2 ** 30;

/** A stored format: what it is called in messages, how its bytes start, and the version that this build writes. It reads all earlier ones. */
export interface Format {
  name: string;
  magic: string;
  version: number;
}

/** Stored bytes that are damaged, or that a later release wrote. */
export class CorruptDataError extends Error {
  override name = 'CorruptDataError';
}

export interface Opened<Metadata> {
  metadata: Metadata;
  body: Buffer;
  checksum: number;
}

function checksumOf(bytes: Buffer): number {
  let checksum = 0;
  for (let at = 0; at < bytes.length; at += CHECKSUM_STEP)
    checksum = crc32(bytes.subarray(at, at + CHECKSUM_STEP), checksum);
  return checksum;
}

/** `writeBody` fills the `bodyLength` bytes it is given. The result has a buffer to itself, and can be transferred. */
export function seal(format: Format, metadata: unknown, bodyLength: number, writeBody: (body: Buffer) => void): Buffer {
  const json = Buffer.from(JSON.stringify(metadata));
  const length = PREAMBLE + json.length + bodyLength + 4;
  if (length > MAX_SEALED_BYTES) {
    throw new RangeError(
      `the ${format.name} takes ${length} bytes, and the most is 4 GiB; use a roll-up, more partitions or a higher epsilon`,
    );
  }
  const bytes = Buffer.allocUnsafeSlow(length);
  bytes.write(format.magic, 'latin1');
  bytes.writeUInt32LE(format.version, 4);
  bytes.writeUInt32LE(json.length, 8);
  bytes.set(json, PREAMBLE);
  writeBody(bytes.subarray(PREAMBLE + json.length, -4));
  bytes.writeUInt32LE(checksumOf(bytes.subarray(0, -4)), bytes.length - 4);
  return bytes;
}

export function open<Metadata>({ name, magic, version }: Format, sealed: Uint8Array): Opened<Metadata> {
  const bytes = Buffer.from(sealed.buffer, sealed.byteOffset, sealed.length);
  if (bytes.length < PREAMBLE + 4 || bytes.toString('latin1', 0, 4) !== magic) {
    throw new CorruptDataError(`the ${name} is corrupt: it does not start with "${magic}"`);
  }
  const checksum = bytes.readUInt32LE(bytes.length - 4);
  if (checksumOf(bytes.subarray(0, -4)) !== checksum)
    throw new CorruptDataError(`the ${name} is corrupt: its checksum does not match`);
  const written = bytes.readUInt32LE(4);
  if (written < 1 || written > version) {
    throw new CorruptDataError(
      `the ${name} has format version ${written}, and this release reads up to version ${version}; upgrade Cutstream`,
    );
  }
  const bodyStart = PREAMBLE + bytes.readUInt32LE(8);
  return {
    metadata: JSON.parse(bytes.toString('utf8', PREAMBLE, bodyStart)) as Metadata,
    body: bytes.subarray(bodyStart, -4),
    checksum,
  };
}
