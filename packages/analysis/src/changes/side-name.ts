import { PrefixPath } from '@cutstream/core/fold';
import { linkedDegrees } from '../mincut';
import { type BoundedGraph, labelOf } from '../queries';

/** A name fits a side if this share of the side's weight has it, and this share of the weight that has it is the side's. */
const FIT = 0.8;

/** A side is named after what its heaviest few vertices have in common with the rest. */
const NAMING_VERTICES = 3;

/** Names the vertices marked `mark` by their group or their prefix, or else by the heaviest of them. */
export function nameSide(bounded: BoundedGraph, marks: Uint8Array, mark: number): string {
  const degrees = linkedDegrees(bounded);
  const members = [...marks.keys()].filter((vertex) => marks[vertex] === mark).sort((u, v) => degrees[v] - degrees[u]);
  const [heaviest] = members;
  const ownName = (vertex: number): string => bounded.labels?.[vertex] ?? bounded.ids.name(vertex);
  if (members.length === 1) return ownName(heaviest);

  const path = new PrefixPath();
  const namesOf = (vertex: number): string[] => {
    const names = [labelOf(bounded, vertex) ?? [], path.startAt(bounded.ids.name(vertex)).name()].flat();
    while (path.up()) names.push(path.name());
    return names;
  };
  const tallies = new Map(
    members
      .slice(0, NAMING_VERTICES)
      .flatMap(namesOf)
      .map((name) => [name, { own: 0, all: 0 }]),
  );
  for (let vertex = 0; vertex < marks.length; vertex++) {
    for (const name of new Set(namesOf(vertex))) {
      const tally = tallies.get(name);
      if (tally) tally.all += degrees[vertex];
      if (tally && marks[vertex] === mark) tally.own += degrees[vertex];
    }
  }
  const volume = members.reduce((sum, vertex) => sum + degrees[vertex], 0);
  const fitting = [...tallies].find(([name, { own, all }]) => name !== '*' && own >= FIT * Math.max(volume, all));
  return fitting?.[0] ?? `${ownName(heaviest)} and ${members.length - 1} more`;
}
