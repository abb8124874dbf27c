import type { Graph, NamedGraph } from '@cutstream/core/graph';
import { InputError } from '@cutstream/core/primitives';
import { quote } from '../source';
import { ID_COMMENT } from '../tables';
import { edgeChunks, Labels, lineChunks } from './edge-text';

type Writer = (graph: Graph, names: string[]) => Iterable<Uint8Array>;

/** Each format's name is its extension. */
export const OUTPUT_FORMATS = {
  tsv: { mediaType: 'text/tab-separated-values; charset=utf-8', write: writeTsv },
  csv: { mediaType: 'text/csv; charset=utf-8', write: writeCsv },
  mtx: { mediaType: 'text/plain; charset=utf-8', write: writeMatrixMarket },
  graphml: { mediaType: 'application/graphml+xml', write: writeGraphMl },
  gexf: { mediaType: 'application/gexf+xml', write: writeGexf },
  json: { mediaType: 'application/json', write: writeGraphology },
} satisfies Record<string, { mediaType: string; write: Writer }>;

export type OutputFormat = keyof typeof OUTPUT_FORMATS;

/** The file's bytes, made as they are asked for. An id that the format cannot hold throws before the first chunk. */
export function graphChunks({ ids, graph }: NamedGraph, format: OutputFormat): Iterable<Uint8Array> {
  // A live id table may have grown since the graph was taken from it.
  const names = Array.from({ length: graph.vertexCount }, (_, vertex) => ids.name(vertex));
  return OUTPUT_FORMATS[format].write(graph, names);
}

export function quoted(name: string): string {
  return `"${name.replaceAll('"', '""')}"`;
}

/** An id as a cell of a TSV file, quoted only where a reader would otherwise split or trim it. */
export function tsvCell(name: string): string {
  return /^["\s]|\s$|[\t\r\n]/.test(name) ? quoted(name) : name;
}

function csvCell(name: string): string {
  const isFormula = /^'*[=+\-@\t\r]/.test(name) && !/^-\d+(\.\d+)?$/.test(name);
  const text = isFormula ? `'${name}` : name;
  return /^[\s#%]|\s$|[",;\t\r\n]/.test(text) ? quoted(text) : text;
}

function* writeTsv(graph: Graph, names: string[]): Generator<Uint8Array> {
  // A line that starts with # or % is a comment to most readers, so such an id goes second where it can.
  const marked = names.map((name) => /^[#%]/.test(name));
  const swap = marked.includes(true)
    ? (source: number, target: number) => marked[source] && !marked[target]
    : undefined;
  const cells = names.map((name) => (/^[#%]+(\s|$)/.test(name) ? quoted(name) : tsvCell(name)));
  yield Buffer.from('source\ttarget\tweight\n');
  yield* edgeChunks(graph, new Labels(cells), { parts: ['', '\t', '\t', '\n'], swap });
}

function* writeCsv(graph: Graph, names: string[]): Generator<Uint8Array> {
  yield Buffer.from('source,target,weight\n');
  yield* edgeChunks(graph, new Labels(names.map(csvCell)), { parts: ['', ',', ',', '\n'] });
}

/** Ids 1 to n are their own row numbers. Any others are listed in comments, in numeric order if they have one. */
function* writeMatrixMarket(graph: Graph, names: string[]): Generator<Uint8Array> {
  const order = names.map((_, vertex) => vertex);
  if (names.every((name) => /^\d{1,15}$/.test(name))) order.sort((a, b) => Number(names[a]) - Number(names[b]));
  const rows = new Array<number>(names.length).fill(0);
  order.forEach((vertex, index) => (rows[vertex] = index + 1));
  const numbers = rows.map(String);
  yield Buffer.from('%%MatrixMarket matrix coordinate real symmetric\n');
  if (numbers.some((number, vertex) => number !== names[vertex])) {
    yield* lineChunks(order, (vertex) => `${ID_COMMENT}${JSON.stringify(names[vertex])}\n`);
  }
  yield Buffer.from(`${names.length} ${names.length} ${graph.weights.length}\n`);
  const swap = (source: number, target: number): boolean => rows[source] < rows[target];
  yield* edgeChunks(graph, new Labels(numbers), { parts: ['', ' ', ' ', '\n'], swap });
}

function xmlAttribute(name: string): string {
  if (/[^\t\n\r -\ufffd]/.test(name)) {
    throw new InputError(
      `the id ${quote(name)} has a control character, which XML cannot hold. Write TSV, CSV or JSON`,
    );
  }
  return name.replace(/[&<>"\t\n\r]/g, (char) => `&#${char.charCodeAt(0)};`);
}

const XML_DECLARATION = '<?xml version="1.0" encoding="UTF-8"?>\n';

function* writeGraphMl(graph: Graph, names: string[]): Generator<Uint8Array> {
  const ids = names.map(xmlAttribute);
  yield Buffer.from(
    `${XML_DECLARATION}<graphml xmlns="http://graphml.graphdrawing.org/xmlns">\n` +
      '<key id="weight" for="edge" attr.name="weight" attr.type="double"/>\n<graph edgedefault="undirected">\n',
  );
  yield* lineChunks(ids, (id) => `<node id="${id}"/>\n`);
  yield* edgeChunks(graph, new Labels(ids), {
    parts: ['<edge source="', '" target="', '"><data key="weight">', '</data></edge>\n'],
  });
  yield Buffer.from('</graph>\n</graphml>\n');
}

function* writeGexf(graph: Graph, names: string[]): Generator<Uint8Array> {
  const ids = names.map(xmlAttribute);
  yield Buffer.from(
    `${XML_DECLARATION}<gexf xmlns="http://www.gexf.net/1.2draft" version="1.2">\n` +
      '<graph mode="static" defaultedgetype="undirected">\n<nodes>\n',
  );
  yield* lineChunks(ids, (id) => `<node id="${id}" label="${id}"/>\n`);
  yield Buffer.from('</nodes>\n<edges>\n');
  yield* edgeChunks(graph, new Labels(ids), {
    parts: ['<edge id="', '" target="', '" weight="', '"/>\n'],
    edgeKey: (edge) => `${edge}" source="`,
  });
  yield Buffer.from('</edges>\n</graph>\n</gexf>\n');
}

function* writeGraphology(graph: Graph, names: string[]): Generator<Uint8Array> {
  const keys = names.map((name) => JSON.stringify(name));
  yield Buffer.from('{"options":{"type":"undirected","multi":false,"allowSelfLoops":false},"attributes":{},"nodes":[');
  yield* lineChunks(keys, (key, vertex) => `${vertex > 0 ? ',' : ''}\n{"key":${key}}`);
  yield Buffer.from('\n],"edges":[');
  yield* edgeChunks(graph, new Labels(keys), {
    parts: ['\n{"source":', ',"target":', ',"attributes":{"weight":', '}}'],
    separator: ',',
  });
  yield Buffer.from('\n]}\n');
}
