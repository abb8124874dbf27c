import { crc32 } from 'node:zlib';

/*
 * magic (4 bytes) | version (u32) | metadata length (u32) | metadata (JSON) | body | CRC-32 of all before it (u32)
 * Numbers are little-endian.
 */
const PREAMBLE = 12;

/** A stored format: what it is called in messages, how its bytes start, and the version that this build writes. */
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

/** `writeBody` fills the `bodyLength` bytes it is given. The result has a buffer to itself, and can be transferred. */
export function seal(format: Format, metadata: unknown, bodyLength: number, writeBody: (body: Buffer) => void): Buffer {
  const json = Buffer.from(JSON.stringify(metadata));
  const bytes = Buffer.allocUnsafeSlow(PREAMBLE + json.length + bodyLength + 4);
  bytes.write(format.magic, 'latin1');
  bytes.writeUInt32LE(format.version, 4);
  bytes.writeUInt32LE(json.length, 8);
  bytes.set(json, PREAMBLE);
  writeBody(bytes.subarray(PREAMBLE + json.length, -4));
  bytes.writeUInt32LE(crc32(bytes.subarray(0, -4)), bytes.length - 4);
  return bytes;
}

export function open<Metadata>({ name, magic, version }: Format, sealed: Uint8Array): Opened<Metadata> {
  const bytes = Buffer.from(sealed.buffer, sealed.byteOffset, sealed.length);
  if (bytes.length < PREAMBLE + 4 || bytes.toString('latin1', 0, 4) !== magic) {
    throw new CorruptDataError(`the ${name} is corrupt: it does not start with "${magic}"`);
  }
  const checksum = bytes.readUInt32LE(bytes.length - 4);
  if (crc32(bytes.subarray(0, -4)) !== checksum)
    throw new CorruptDataError(`the ${name} is corrupt: its checksum does not match`);
  if (bytes.readUInt32LE(4) !== version) {
    throw new CorruptDataError(
      `the ${name} has format version ${bytes.readUInt32LE(4)}, and this release reads version ${version}; upgrade Cutstream`,
    );
  }
  const bodyStart = PREAMBLE + bytes.readUInt32LE(8);
  return {
    metadata: JSON.parse(bytes.toString('utf8', PREAMBLE, bodyStart)) as Metadata,
    body: bytes.subarray(bodyStart, -4),
    checksum,
  };
}
