import type { Chunks } from './byte-source';

/** Hands out exact numbers of bytes, and takes an early end for the error that it is. */
export class ByteReader {
  /** The bytes that have come and not been taken. */
  held: Buffer = Buffer.alloc(0);

  constructor(
    private readonly chunks: Chunks,
    private readonly earlyEnd: () => Error,
  ) {}

  async has(length: number): Promise<boolean> {
    const parts = [this.held];
    let size = this.held.length;
    while (size < length) {
      const next = await this.chunks.next();
      if (next.done) break;
      parts.push(next.value);
      size += next.value.length;
    }
    if (parts.length > 1) this.held = Buffer.concat(parts);
    return size >= length;
  }

  async take(length: number): Promise<Buffer> {
    if (!(await this.has(length))) throw this.earlyEnd();
    const taken = this.held.subarray(0, length);
    this.held = this.held.subarray(length);
    return taken;
  }

  async skip(length: number): Promise<void> {
    while (length > 0) length -= (await this.take(Math.min(length, 1 << 20))).length;
  }
}
