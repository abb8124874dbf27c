import type { Structure } from '@cutstream/core/estimate';
import type { MergedSample } from '@cutstream/core/merge';
import { EXACT_EDGES, type Summary } from '@cutstream/core/partition';
import { encodeAdvice } from '@cutstream/formats/summary';

/** Advice makes every worker rebuild, so it is renewed only when the graph's weight has grown by this factor. */
const GROWTH = 1.4;

/** Decides what the workers should hear of the whole graph, and when. */
export class Adviser {
  private advisedHead?: number;
  private advisedWeight = 0;

  next(
    merged: MergedSample,
    structure: Structure | undefined,
    summaries: Summary[],
    partitionCount: number,
  ): Uint8Array | undefined {
    const { ids, settings, window, totalWeight } = merged;
    if (partitionCount < 2 || settings.mode === 'topology') return undefined;
    if (settings.window) {
      const isFirm = summaries.some(({ header }) => header.clock?.firm);
      if (!window || !isFirm || window.head === this.advisedHead) return undefined;
      return encodeAdvice({ head: (this.advisedHead = window.head) });
    }
    if (totalWeight < this.advisedWeight) {
      // Partitions were started afresh, so the structure that they follow may describe edges that are gone.
      this.advisedWeight = 0;
      return encodeAdvice({});
    }
    if (!structure || merged.sample.weights.length < EXACT_EDGES || totalWeight < GROWTH * this.advisedWeight)
      return undefined;
    this.advisedWeight = totalWeight;
    return encodeAdvice({ whole: { ids, structure, partitionCount } });
  }
}
