import type { Graph, Hypergraph, NamedGraph } from '@cutstream/core/graph';
import { membersOf } from '@cutstream/core/hypergraph';
import { InputError } from '@cutstream/core/primitives';
import { type OutputFormat, quoted, tsvCell } from '../write';

const CHUNK_CHARACTERS = 1 << 16;

export function checkHypergraphFormat(format: OutputFormat): void {
  if (format !== 'tsv') throw new InputError(`${format} cannot hold hyperedges. Ask for tsv, which can`);
}

/** A row for each hyperedge: the weight, then the members, split by tabs. An edge is a row with two members. */
export function* hypergraphChunks(
  { ids, graph, hypergraph }: NamedGraph,
  format: OutputFormat = 'tsv',
): Generator<Uint8Array> {
  checkHypergraphFormat(format);
  // To the reader, a brace may open a row's attributes.
  const cells = ids.names().map((name) => (name.startsWith('{') ? quoted(name) : tsvCell(name)));
  let text = '';
  for (const [weight, members] of rowsOf(graph, hypergraph)) {
    text += weightText(weight);
    for (const member of members) text += `\t${cells[member]}`;
    text += '\n';
    if (text.length < CHUNK_CHARACTERS) continue;
    yield Buffer.from(text);
    text = '';
  }
  if (text !== '') yield Buffer.from(text);
}

function* rowsOf(graph: Graph, hypergraph?: Hypergraph): Generator<[weight: number, members: Iterable<number>]> {
  for (let edge = 0; edge < graph.weights.length; edge++) {
    yield [graph.weights[edge], [graph.sources[edge], graph.targets[edge]]];
  }
  for (let edge = 0; hypergraph && edge < hypergraph.weights.length; edge++) {
    yield [hypergraph.weights[edge], membersOf(hypergraph, edge)];
  }
}

/** Never bare digits, which is how the reader tells a weight from a numbered member. */
function weightText(weight: number): string {
  const text = String(weight);
  return /^\d+$/.test(text) ? `${text}.0` : text;
}
