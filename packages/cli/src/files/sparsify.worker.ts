import type { Syntax } from '@cutstream/formats/read';
import { transferring } from '@cutstream/runtime/threads';
import { BlockReader, type ParsedBlock } from './block-reader';

let reader: BlockReader | undefined;

export function start(syntax: Syntax): void {
  reader = new BlockReader(syntax);
}

export function parse({ bytes, room }: { bytes: Uint8Array; room?: ArrayBuffer }): ParsedBlock {
  if (!reader) throw new Error('a worker thread died, most likely for lack of memory. Try fewer --workers');
  const parsed = reader.parse(Buffer.from(bytes.buffer, bytes.byteOffset, bytes.length), room);
  return 'fault' in parsed ? parsed : transferring(parsed, [new Uint8Array(parsed.columns), parsed.addresses]);
}
