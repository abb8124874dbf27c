import { InputError } from '@cutstream/core/primitives';
import type { SamplerSettings } from '@cutstream/core/settings';
import type { Frame } from '@cutstream/formats/summary';
import { type StoredBlock, describeFault, encodeBlock, readBlock } from './blocks';
import { openIfPresent, replaceFile } from './durable';
import type { Receipt } from './receipts';

export interface Checkpoint {
  /** What the log that follows must be replayed under; undefined in a new folder. */
  settings?: SamplerSettings;
  frames: readonly Frame[];
  receipts: Receipt[];
}

/** The first block; one for each frame follows it, then those of the receipts. */
interface Contents {
  settings?: SamplerSettings;
  frames: number;
  receipts: number;
}

/** Small enough that encoding a block does not hold up requests. */
const RECEIPTS_PER_BLOCK = 2000;

export function writeCheckpoint(path: string, checkpoint: Checkpoint): Promise<void> {
  return replaceFile(path, blocksOf(checkpoint));
}

function* blocksOf({ settings, frames, receipts }: Checkpoint): Generator<Uint8Array> {
  yield* encodeBlock({ settings, frames: frames.length, receipts: receipts.length } satisfies Contents);
  for (const { bytes, ...meta } of frames) yield* encodeBlock(meta, bytes);
  for (let start = 0; start < receipts.length; start += RECEIPTS_PER_BLOCK) {
    yield* encodeBlock(receipts.slice(start, start + RECEIPTS_PER_BLOCK));
  }
}

/** An empty checkpoint if there is no file. The file is only ever replaced whole, so any fault in it is corruption. */
export async function readCheckpoint(path: string, wayOut: string): Promise<Checkpoint> {
  const frames: Frame[] = [];
  const receipts: Receipt[] = [];
  const file = await openIfPresent(path, 'r');
  if (!file) return { frames, receipts };
  let position = 0;
  const next = async <Meta>(): Promise<StoredBlock<Meta>> => {
    const block = await readBlock<Meta>(file, position);
    if (typeof block === 'string') throw new InputError(`${describeFault(path, block, position)}. ${wayOut}`);
    position = block.end;
    return block;
  };
  try {
    const contents = (await next<Contents>()).meta;
    while (frames.length < contents.frames) {
      const { meta, body } = await next<Omit<Frame, 'bytes'>>();
      frames.push({ ...meta, bytes: new Uint8Array(body) });
    }
    while (receipts.length < contents.receipts) receipts.push(...(await next<Receipt[]>()).meta);
    return { settings: contents.settings, frames, receipts };
  } finally {
    await file.close();
  }
}
