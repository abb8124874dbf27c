import { InputError } from '@cutstream/core/primitives';
import { Serial } from '../threads';
import { describeFault, encodeBlock, readBlock } from './blocks';
import { openIfPresent, replaceFile } from './durable';

/** Labels are never expired, so their number is limited. The oldest give way. */
const MAX_LABELS = 200_000;

/** What posted files said about showing the graph to people. It changes no figure. */
export interface Display {
  /** By id. */
  labels?: ReadonlyMap<string, string>;
  /** That of the latest file whose preset has one. */
  unit?: string;
}

/** The file is one block of this. */
interface Stored {
  labels: [id: string, label: string][];
  unit?: string;
}

/** Keeps the display. With a path, it survives a restart. */
export class DisplayFile {
  private readonly serial = new Serial();

  constructor(
    private readonly path?: string,
    public display: Display = {},
  ) {}

  static async open(path: string): Promise<DisplayFile> {
    const file = await openIfPresent(path, 'r');
    if (!file) return new DisplayFile(path);
    const block = await readBlock<Stored>(file, 0).finally(() => file.close());
    if (typeof block !== 'string') return new DisplayFile(path, { ...block.meta, labels: new Map(block.meta.labels) });
    const wayOut = 'Delete it: no event is lost, but the labels and the unit of posted files are.';
    throw new InputError(`${describeFault(path, block, 0)}. ${wayOut}`, { code: 'BAD_STATE' });
  }

  /** Resolves once the addition is durable. */
  add({ labels: added = new Map(), unit: given }: Display): Promise<void> {
    return this.serial.run(async () => {
      const { labels: old = new Map<string, string>(), unit: oldUnit } = this.display;
      const unit = given ?? oldUnit;
      if (added.size === 0 && unit === oldUnit) return;
      const labels = [...[...old].filter(([id]) => !added.has(id)), ...added].slice(-MAX_LABELS);
      if (this.path !== undefined) await replaceFile(this.path, encodeBlock({ labels, unit } satisfies Stored));
      this.display = { labels: new Map(labels), unit };
    });
  }
}
