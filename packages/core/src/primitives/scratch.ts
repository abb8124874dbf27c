/** A larger buffer is not kept, so that one huge graph does not pin its memory for good. */
const MAX_KEPT_BYTES = 96 << 20;

let kept = new ArrayBuffer(0);

/**
 * At least this many bytes of arbitrary content, good until the next call. Fresh memory costs a page fault for every
 * 4 KiB, and brings on a full collection.
 */
export function scratchBuffer(byteLength: number): ArrayBuffer {
  if (byteLength <= kept.byteLength) return kept;
  if (byteLength > MAX_KEPT_BYTES) return new ArrayBuffer(byteLength);
  // Pages that are never written take no memory, so the room to spare is free.
  return (kept = new ArrayBuffer(Math.min(MAX_KEPT_BYTES, 2 * byteLength)));
}
