import type { VertexGroup } from '@cutstream/core/settings';
import { measureCut } from '../mincut/cut';
import type { CutAnswer } from './answers';
import { boundedCut, selectSide, sizeOf, type Subject } from './subject';

/** The weight between a group of vertices and all others. */
export function queryCut(subject: Subject, group: VertexGroup): CutAnswer {
  const side = selectSide(subject.ids, group);
  return { ...boundedCut(subject, measureCut(subject, side).value), sideSize: sizeOf(side) };
}
