import type { VertexGroup } from '@cutstream/core/settings';
import { measureCut } from '../mincut';
import type { CutAnswer } from './answers';
import { boundedCut, selectSide, sizeOf, type BoundedGraph } from './bounded-graph';

/** The weight between a group of vertices and all others. */
export function queryCut(bounded: BoundedGraph, group: VertexGroup): CutAnswer {
  const side = selectSide(bounded.ids, group);
  return { ...boundedCut(bounded, measureCut(bounded, side).value), sideSize: sizeOf(side) };
}
