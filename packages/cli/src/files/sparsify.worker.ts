import type { Syntax } from '@cutstream/formats/read';
import { BlockReader, type ParsedBlock } from './block-reader';

let reader: BlockReader | undefined;
/** Parsers copy many short pieces of their text, which is slow from shared memory. */
let text = Buffer.alloc(0);

interface Task {
  bytes: Uint8Array;
  room?: SharedArrayBuffer;
  /** Comes with a thread's first block. */
  syntax?: Syntax;
}

export function parse({ bytes, room, syntax }: Task): ParsedBlock {
  if (syntax) reader = new BlockReader(syntax);
  if (!reader) throw new Error('a worker thread died, most likely for lack of memory. Try fewer --workers');
  if (text.length < bytes.length) text = Buffer.allocUnsafeSlow(bytes.buffer.byteLength);
  text.set(bytes);
  return reader.parse(text.subarray(0, bytes.length), room);
}
