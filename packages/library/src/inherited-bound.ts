import { type EdgeOrigin, type ErrorBound, type Folding, originOf, summedBound } from '@cutstream/core/graph';
import { warnOnce } from '@cutstream/core/primitives';

/** Finds the error that edges bring with them from the sparsifiers that they were taken from. */
export class InheritedBound {
  private readonly counts = new Map<EdgeOrigin, number>();
  private others = 0;

  note(edge: object): void {
    const origin = originOf(edge);
    if (origin) this.counts.set(origin, (this.counts.get(origin) ?? 0) + 1);
    else this.others++;
  }

  /** Undefined while every edge was exact. */
  get bound(): ErrorBound | undefined {
    if (this.counts.size === 0) return undefined;
    const { error, guarantee } = [...this.counts.keys()].reduce<ErrorBound>(summedBound, {
      error: 0,
      guarantee: 'exact',
    });
    const isPartial = [...this.counts].some(([{ size }, count]) => count % size !== 0);
    if (isPartial) {
      warnOnce(
        'only some edges or hyperedges of a sparsifier were given. Its error bound holds for all of them together.',
      );
    }
    const isMixed = this.folding !== undefined && (this.others > 0 || this.counts.size > 1);
    if (isMixed)
      warnOnce('edges of a rolled-up graph were mixed with others, so the bounds do not cover all of its folding.');
    return { error, guarantee: isPartial || isMixed ? 'estimated' : guarantee };
  }

  get folding(): Folding | undefined {
    return [...this.counts.keys()].find(({ folding }) => folding)?.folding;
  }
}
