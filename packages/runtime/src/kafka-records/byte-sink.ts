import { withRoom } from '@cutstream/core/primitives';

/** One buffer that many batches inflate into, so that a small batch allocates nothing. */
export class ByteSink {
  bytes: Uint8Array;
  length = 0;

  constructor(capacity = 0) {
    this.bytes = new Uint8Array(capacity);
  }

  /** Makes room for `count` more bytes. */
  reserve(count: number): void {
    this.bytes = withRoom(this.bytes, this.length + count);
  }

  append(piece: Uint8Array): void {
    this.reserve(piece.length);
    this.bytes.set(piece, this.length);
    this.length += piece.length;
  }

  /** Gives a copy of the content, and starts again. */
  take(): Uint8Array {
    const content = this.bytes.slice(0, this.length);
    this.length = 0;
    return content;
  }
}
