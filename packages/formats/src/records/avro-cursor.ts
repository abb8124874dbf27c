import { InputError } from '@cutstream/core/primitives';

/** Bytes that do not follow the schema, as opposed to a well-formed event with a bad value. */
export class MalformedAvro extends InputError {}

/** Reads Avro's binary encoding, and never past `end`. */
export class AvroCursor {
  bytes: Buffer = Buffer.alloc(0);
  at = 0;
  end = 0;
  private view: DataView = new DataView(new ArrayBuffer(0));

  reset(bytes: Buffer, start: number, end: number): this {
    if (bytes !== this.bytes) this.view = new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
    this.bytes = bytes;
    this.at = start;
    this.end = end;
    return this;
  }

  /** Steps over `length` bytes, and returns where they start. */
  skip(length: number): number {
    const start = this.at;
    if (length < 0) throw new MalformedAvro('a length is negative');
    if (length > this.end - start) throw new MalformedAvro('it ends too soon');
    this.at += length;
    return start;
  }

  /** Exact below 2⁵², and rounded beyond that with its sign intact. */
  long(): number {
    const { bytes, end } = this;
    let at = this.at;
    let low = 0;
    for (let shift = 0; shift < 28; shift += 7) {
      if (at >= end) throw new MalformedAvro('it ends too soon');
      const byte = bytes[at++];
      low |= (byte & 127) << shift;
      if (byte < 128) {
        this.at = at;
        return (low >>> 1) ^ -(low & 1);
      }
    }
    this.at = at;
    return this.restOfLong(low);
  }

  private restOfLong(low: number): number {
    let size = low >>> 1;
    for (let scale = 2 ** 27; scale <= 2 ** 62; scale *= 128) {
      const byte = this.bytes[this.skip(1)];
      size += (byte & 127) * scale;
      if (byte < 128) return low & 1 ? -size - 1 : size;
    }
    throw new MalformedAvro('a number has more than 64 bits');
  }

  double(): number {
    return this.view.getFloat64(this.skip(8), true);
  }

  /** A position among `count` choices: a union's branch, or an enum's symbol. */
  choice(count: number): number {
    const index = this.long();
    if (index < 0 || index >= count) throw new MalformedAvro(`a union or enum has no choice ${index}`);
    return index;
  }

  /** The number of items in the next block of an array or map; 0 after the last. */
  block(): number {
    const count = this.long();
    if (count < 0) this.long(); // The block's size in bytes.
    if (Math.abs(count) > this.end - this.at) {
      throw new MalformedAvro(`a collection claims ${Math.abs(count)} items in ${this.end - this.at} bytes`);
    }
    return Math.abs(count);
  }

  expectEnd(): void {
    if (this.at !== this.end) throw new MalformedAvro(`${this.end - this.at} bytes are left over`);
  }
}
