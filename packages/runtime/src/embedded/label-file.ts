import { InputError } from '@cutstream/core/primitives';
import { Serial } from '../threads';
import { describeFault, encodeBlock, readBlock } from './blocks';
import { openIfPresent, replaceFile } from './durable';

/** Labels are never expired, so their number is limited. The oldest give way. */
const MAX_LABELS = 200_000;

/** The labels that posted files gave their vertices. With a path, they survive a restart. */
export class LabelFile {
  private readonly serial = new Serial();

  constructor(
    private readonly path?: string,
    /** By id. */
    public labels: ReadonlyMap<string, string> = new Map(),
  ) {}

  static async open(path: string): Promise<LabelFile> {
    const file = await openIfPresent(path, 'r');
    if (!file) return new LabelFile(path);
    const block = await readBlock<[string, string][]>(file, 0).finally(() => file.close());
    if (typeof block !== 'string') return new LabelFile(path, new Map(block.meta));
    const wayOut = 'Delete it: no event is lost, but vertices are known only by their ids again.';
    throw new InputError(`${describeFault(path, block, 0)}. ${wayOut}`, { code: 'BAD_STATE' });
  }

  /** Resolves once the labels are durable. */
  add(added: ReadonlyMap<string, string>): Promise<void> {
    return this.serial.run(async () => {
      const entries = [...[...this.labels].filter(([id]) => !added.has(id)), ...added].slice(-MAX_LABELS);
      if (this.path !== undefined) await replaceFile(this.path, encodeBlock(entries));
      this.labels = new Map(entries);
    });
  }
}
