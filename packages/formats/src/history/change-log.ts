import { type Format, open, seal } from '../summary';

const FORMAT: Format = { name: 'list of changes', magic: 'CUTC', version: 1 };

/** The changes that a service follows, as JSON in the envelope's metadata. */
export function encodeChangeLog(changes: object[]): Uint8Array {
  return seal(FORMAT, { changes }, 0, () => undefined);
}

export function decodeChangeLog<Change>(bytes: Uint8Array): Change[] {
  return open<{ changes: Change[] }>(FORMAT, bytes).metadata.changes;
}
