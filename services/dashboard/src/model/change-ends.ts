import type { Level } from './level';
import { heaviestOf, type ShownGraph, volumeOf } from './network';
import type { ChangeMark } from './scene';

/** Where one side of a change is drawn: at a vertex, or at the whole part that the vertex is in. */
interface End {
  vertex: number;
  isWholePart: boolean;
}

/** A side stands at a part's disc when it holds this share of the part's weight. */
const MUCH = 0.3;

/** An end is undefined where nothing of its side is in the level. */
export function changeEnds(network: ShownGraph, level: Level, { side, other, ends }: ChangeMark): (End | undefined)[] {
  const present = (ids: string[]): Int32Array =>
    Int32Array.from(ids, (id) => network.table.ids.find(id)).filter((vertex) => level.partOf[vertex] >= 0);
  const endOf = (ids: string[], edgeEnd: string[]): End | undefined => {
    const members = present(ids);
    if (members.length === 0) return undefined;
    const volumes = level.parts.map((_, part) =>
      volumeOf(
        network,
        members.filter((vertex) => level.partOf[vertex] === part),
      ),
    );
    const part = volumes.indexOf(Math.max(...volumes));
    const isWholePart = members.length > 1 && volumes[part] >= MUCH * level.parts[part].volume;
    const inPart = (list: Int32Array): Int32Array =>
      list.filter((vertex) => !isWholePart || level.partOf[vertex] === part);
    return {
      vertex: inPart(present(edgeEnd)).at(0) ?? heaviestOf(inPart(members), network.degrees, 1)[0],
      isWholePart,
    };
  };
  // A vertex that has vanished is marked at the peer that lost most by it.
  if (!other) return [endOf(side, []) ?? endOf(ends.slice(1), [])];
  const pair = [endOf(side, ends.slice(0, 1)), endOf(other, ends.slice(1))];
  const [one, two] = pair;
  const isInOnePart = one && two && level.partOf[one.vertex] === level.partOf[two.vertex];
  return isInOnePart ? [one, two].map(({ vertex }) => ({ vertex, isWholePart: false })) : pair;
}
