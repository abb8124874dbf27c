import { foldingChange } from '@cutstream/core/fold';
import { earlierWeights, type Folding, type NamedGraph } from '@cutstream/core/graph';
import { hyperedgeKey, OUTPUT_FORMAT, type OutputMessage, type VersionInfo } from './message';

/** A character takes at most three bytes, so a message stays well under a broker's limit of 1 MB. */
const PART_CHARACTERS = 160_000;

export interface Version extends NamedGraph {
  info: VersionInfo;
}

type Field = 'edges' | 'hyperedges';

/** The JSON messages of a snapshot, or of the delta from `base`. */
export function encodeVersion(publisher: string, current: Version, base?: Version): Uint8Array[] {
  const bodies = [
    ...inParts('edges', edgeItems(current, base)),
    ...inParts('hyperedges', hyperedgeItems(current, base)),
    ...foldingParts(current.folding, base?.folding),
  ];
  if (bodies.length === 0) bodies.push('"edges":[]');
  const encoder = new TextEncoder();
  return bodies.map((body, part) => {
    const head: OutputMessage = {
      format: OUTPUT_FORMAT,
      kind: base ? 'delta' : 'snapshot',
      publisher,
      version: current.info.version,
      base: base?.info.version,
      part,
      parts: bodies.length,
      info: current.info,
    };
    return encoder.encode(`${JSON.stringify(head).slice(0, -1)},${body}}`);
  });
}

function* inParts(field: Field, items: Iterable<string>): Generator<string> {
  for (const list of shortLists(items)) yield `"${field}":${list}`;
}

/** JSON items as JSON lists, each short enough for one message. */
function* shortLists(items: Iterable<string>): Generator<string> {
  let held: string[] = [];
  let length = 0;
  for (const item of items) {
    held.push(item);
    if ((length += item.length + 1) < PART_CHARACTERS) continue;
    yield `[${held.join(',')}]`;
    held = [];
    length = 0;
  }
  if (held.length > 0) yield `[${held.join(',')}]`;
}

/** At least one part for a rolled-up version, since a version with none has no folding. */
function* foldingParts(folding?: Folding, before?: Folding): Generator<string> {
  if (!folding) return;
  const { vertices, removed, ...figures } = foldingChange(before, folding);
  const part = (changed: string, gone: string): string =>
    `"folding":${JSON.stringify(figures).slice(0, -1)},"vertices":${changed},"removed":${gone}}`;
  for (const list of shortLists(removed.map((id) => JSON.stringify(id)))) yield part('[]', list);
  for (const list of shortLists(vertices.map((entry) => JSON.stringify(entry)))) yield part(list, '[]');
  if (vertices.length + removed.length === 0) yield part('[]', '[]');
}

function* edgeItems(current: NamedGraph, base?: NamedGraph): Generator<string> {
  const before = base && earlierWeights(current, base);
  const item = itemWriter(current);
  const { weights } = current.graph;
  for (let edge = 0; edge < weights.length; edge++) {
    if (before?.weights[edge] !== weights[edge]) yield item(edge, weights[edge]);
  }
  if (!base || !before) return;
  const removedItem = itemWriter(base);
  for (let edge = 0; edge < before.stayed.length; edge++) if (!before.stayed[edge]) yield removedItem(edge, 0);
}

function itemWriter({ ids, graph }: NamedGraph): (edge: number, weight: number) => string {
  const quoted = new Array<string | undefined>(graph.vertexCount);
  const name = (vertex: number): string => (quoted[vertex] ??= JSON.stringify(ids.name(vertex)));
  return (edge, weight) => `[${name(graph.sources[edge])},${name(graph.targets[edge])},${weight}]`;
}

function* hyperedgeItems(current: NamedGraph, base?: NamedGraph): Generator<string> {
  const before = new Map(base && keyedHyperedges(base));
  for (const [key, weight] of keyedHyperedges(current)) {
    if (before.get(key) !== weight) yield `[${key},${weight}]`;
    before.delete(key);
  }
  for (const key of before.keys()) yield `[${key},0]`;
}

function* keyedHyperedges({ ids, hypergraph }: NamedGraph): Generator<[key: string, weight: number]> {
  if (!hypergraph) return;
  const names = ids.names();
  const { offsets, members, weights } = hypergraph;
  for (let edge = 0; edge < weights.length; edge++) {
    yield [
      hyperedgeKey(Array.from(members.subarray(offsets[edge], offsets[edge + 1]), (vertex) => names[vertex])),
      weights[edge],
    ];
  }
}
