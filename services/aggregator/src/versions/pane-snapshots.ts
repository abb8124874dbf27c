import { getPane, type PaneContent, putPane, type Summary } from '@cutstream/core/partition';
import type { NumberArray } from '@cutstream/core/primitives';
import { emptySample, type Sample, SampleTable } from '@cutstream/core/sample';

/** Edges that are compared at once, as bytes. */
const STRETCH = 1 << 14;

const COLUMNS = ['sources', 'targets', 'weights', 'certainties'] as const;

type Snapshot = Pick<PaneContent, 'ids' | 'sample'>;

/** Copies of the partitions' samples. Between its rebuilds a pane only gains edges and weight, which these reveal. */
export class PaneSnapshots {
  private readonly panes = new Map<string, Snapshot>();

  constructor(summaries: Summary[]) {
    for (const { header, sections } of summaries) {
      for (const { index } of header.panes) {
        const { ids, sample } = getPane(sections, index);
        const copy = emptySample(sample.vertexCount, sample.weights.length);
        for (const column of COLUMNS) copy[column].set(sample[column]);
        const idsCopy = { bytes: new Uint8Array(ids.bytes), offsets: ids.offsets.slice() };
        this.panes.set(`${header.partition}/${index}`, { ids: idsCopy, sample: copy });
      }
    }
  }

  /** The summaries with only what their samples gained. Undefined if any lost something, or all gained over `limit` edges. */
  gains(summaries: Summary[], limit: number): { summaries: Summary[]; appended: number } | undefined {
    const gains: Summary[] = [];
    let [panesFound, appended] = [0, 0];
    for (const { header, sections } of summaries) {
      const gained = { ...sections };
      for (const { index } of header.panes) {
        const content = getPane(sections, index);
        const before = this.panes.get(`${header.partition}/${index}`);
        const sample = before ? gainOf(before, content, limit) : content.sample;
        if (!sample || (limit -= sample.weights.length) < 0) return undefined;
        putPane(gained, index, { ...content, sample });
        appended += content.sample.weights.length - (before?.sample.weights.length ?? 0);
        panesFound += Number(before !== undefined);
      }
      gains.push({ header, sections: gained });
    }
    return panesFound === this.panes.size ? { summaries: gains, appended } : undefined;
  }
}

function gainOf(before: Snapshot, { ids, sample }: Snapshot, limit: number): Sample | undefined {
  const size = before.sample.weights.length;
  const appended = sample.weights.length - size;
  const hasSameIds = (['bytes', 'offsets'] as const).every((part) =>
    isSameStretch(before.ids[part], ids[part], 0, before.ids[part].length),
  );
  if (!hasSameIds || appended < 0 || appended > limit) return undefined;
  const gain = SampleTable.from({
    sources: sample.sources.subarray(size),
    targets: sample.targets.subarray(size),
    weights: sample.weights.subarray(size),
    certainties: sample.certainties.subarray(size),
  });
  for (let start = 0; start < size; start += STRETCH) {
    const end = Math.min(size, start + STRETCH);
    const isSame = (column: (typeof COLUMNS)[number]): boolean =>
      isSameStretch(before.sample[column], sample[column], start, end);
    if (!isSame('sources') || !isSame('targets')) return undefined;
    if (isSame('weights') && isSame('certainties')) continue;
    gain.makeRoom(end - start, Infinity);
    if (!addGains(before.sample, sample, start, end, gain)) return undefined;
  }
  return gain.sample(sample.vertexCount);
}

/** A gain in weight has the variance that was gained with it. Returns false if an edge changed in another way. */
function addGains(before: Sample, after: Sample, start: number, end: number, gains: SampleTable): boolean {
  for (let edge = start; edge < end; edge++) {
    const gain = after.weights[edge] - before.weights[edge];
    if (gain === 0 && after.certainties[edge] === before.certainties[edge]) continue;
    if (!(gain > 0)) return false;
    const variance =
      (1 - after.certainties[edge]) * (after.weights[edge] / gain) ** 2 -
      (1 - before.certainties[edge]) * (before.weights[edge] / gain) ** 2;
    const at = gains.count++;
    gains.sources[at] = after.sources[edge];
    gains.targets[at] = after.targets[edge];
    gains.weights[at] = gain;
    gains.certainties[at] = 1 - Math.min(1, Math.max(0, variance || 0));
  }
  return true;
}

export function isSameStretch(a: NumberArray, b: NumberArray, start: number, end: number): boolean {
  const bytesOf = (array: NumberArray): Uint8Array =>
    new Uint8Array(
      array.buffer,
      array.byteOffset + start * array.BYTES_PER_ELEMENT,
      (end - start) * array.BYTES_PER_ELEMENT,
    );
  return end <= Math.min(a.length, b.length) && Buffer.compare(bytesOf(a), bytesOf(b)) === 0;
}
