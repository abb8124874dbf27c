import type { Syntax } from '@cutstream/formats/read';
import { BlockReader, type ParsedBlock } from './block-reader';

let reader: BlockReader | undefined;
/** Parsers copy many short pieces of their text, which is slow from shared memory. */
let text = Buffer.alloc(0);

export function start(syntax: Syntax): void {
  reader = new BlockReader(syntax);
}

export function parse({ bytes, room }: { bytes: Uint8Array; room?: SharedArrayBuffer }): ParsedBlock {
  if (!reader) throw new Error('a worker thread died, most likely for lack of memory. Try fewer --workers');
  if (text.length < bytes.length) text = Buffer.allocUnsafeSlow(bytes.buffer.byteLength);
  text.set(bytes);
  return reader.parse(text.subarray(0, bytes.length), room);
}
