import { withRoom } from '@cutstream/core/primitives';

const FIRST_BYTES = 64 * 1024;
/** A buffer that one large batch has grown past this is not kept. */
const KEPT_BYTES = 16 * 2 ** 20;

/** One buffer that many batches inflate into, so that a small batch allocates nothing. */
export class ByteSink {
  bytes = new Uint8Array(FIRST_BYTES);
  length = 0;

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
    if (this.bytes.length > KEPT_BYTES) this.bytes = new Uint8Array(FIRST_BYTES);
    return content;
  }
}
