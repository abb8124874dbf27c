import { parseNetwork } from '@cutstream/core/vertices';
import type { Level } from './level';
import type { ShownGraph, VertexTable } from './network';
import { namedVertex } from './talkers';
import type { Named, Term } from './terms';

const MAX_MATCHES = 8;
const MAX_GROUP_MATCHES = 3;

/** Groups and vertices that contain `text` in any letter case: the text itself, then those that start with it, the heaviest first. */
export function suggest(network: ShownGraph, level: Level, text: string): Named[] {
  const { table, vertices, degrees } = network;
  const wanted = text.trim().toLowerCase();
  const rankOf = (name: string): number => {
    const at = name.toLowerCase().indexOf(wanted);
    return at < 0 ? Infinity : name === text ? 0 : at === 0 ? 1 : 2;
  };
  const groups = [...new Set(Array.from(vertices, (vertex) => table.groups[vertex]))]
    .filter((name) => name !== undefined)
    .filter((name) => rankOf(name) < Infinity)
    .sort((a, b) => rankOf(a) - rankOf(b))
    .slice(0, MAX_GROUP_MATCHES)
    .map((name): Named => {
      const colour = level.parts.find((part) => part.name === name)?.colour ?? -1;
      return { name, term: { kind: 'group', text: name }, note: 'group', colour };
    });
  const ranks = new Float64Array(degrees.length);
  for (const vertex of vertices) {
    const label = table.labels.get(vertex);
    ranks[vertex] = Math.min(rankOf(table.ids.name(vertex)), label === undefined ? Infinity : rankOf(label));
  }
  const matches = vertices
    .filter((vertex) => ranks[vertex] < Infinity)
    .sort((a, b) => ranks[a] - ranks[b] || degrees[b] - degrees[a])
    .subarray(0, MAX_MATCHES - groups.length);
  return [...groups, ...Array.from(matches, (vertex) => namedVertex(network, level, vertex))];
}

/** Reads typed text as `--watch` does, with `eu-*` a prefix and `10.0.0.0/8` a network. Names that the page shows work too. */
export function readTerm(table: VertexTable, level: Level, typed: string): Term {
  const text = table.ids.find(typed) >= 0 ? typed : typed.trim();
  if (text.endsWith('*')) return { kind: 'prefix', text: text.slice(0, -1) };
  if (text.includes('/') && parseNetwork(text)) return { kind: 'network', text };
  if (table.ids.find(text) >= 0) return { kind: 'id', text };
  if (table.groups.includes(text)) return { kind: 'group', text };
  // A label that several vertices share is left for the server, which lists them.
  const labelled = [...table.labels].filter(([, label]) => label === text);
  if (labelled.length === 1) return { kind: 'id', text: table.ids.name(labelled[0][0]) };
  return level.parts.find(({ name }) => name === text)?.term ?? { kind: 'id', text };
}
