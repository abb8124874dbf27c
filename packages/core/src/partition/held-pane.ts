import type { IdTable } from '../vertices';
import { FoldingPane } from './folding-pane';
import { Pane } from './pane';
import type { PartitionContext } from './store';

/** A pane as a store holds it. */
export type HeldPane = Pane | FoldingPane;

export function newPane(context: PartitionContext, index: number): HeldPane {
  const { foldSize } = context;
  return foldSize === undefined ? new Pane(context, index) : new FoldingPane(context, index, foldSize);
}

/** What a pane of either kind knows exactly. */
export function totalsOf(pane: HeldPane): {
  ids: IdTable;
  weight: { value: number };
  cacheVerticesOf(ids: IdTable | undefined): void;
} {
  return pane instanceof Pane ? pane.totals : pane;
}
