/** Reads zigzag varints of up to 53 bits. */
export class VarintReader {
  constructor(
    readonly bytes: Uint8Array,
    public at = 0,
  ) {}

  next(): number {
    let byte = this.bytes[this.at++];
    const isNegative = byte & 1;
    let size = (byte >> 1) & 63;
    for (let scale = 64; byte & 128; scale *= 128) {
      byte = this.bytes[this.at++];
      size += (byte & 127) * scale;
    }
    return isNegative ? -size - 1 : size;
  }
}
