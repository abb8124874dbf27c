import type { ErrorBound, Graph, NamedGraph } from '@cutstream/core/graph';
import { InputError } from '@cutstream/core/primitives';
import type { IdTable } from '@cutstream/core/vertices';
import { HASH, PERCENT, LABEL_COMMENT, NOTE_COMMENT, NOTE_VERSION, quote, type SparsifierNote } from '../source';
import { ID_COMMENT } from '../tables';
import { edgeChunks, lineChunks, VertexTexts } from './edge-text';

/** What a format writes besides the edges, if it has room. */
interface Extras {
  /** By vertex; empty when there are none. */
  labels: (string | undefined)[];
  /** JSON in ASCII with no spaces, so that it may be cut anywhere and survives any encoding. */
  note?: string;
}

/** Matrix Market allows 1,024 characters a line. */
const NOTE_PIECES = /.{1,1000}/g;

type Writer = (graph: Graph, ids: IdTable, extras: Extras) => Iterable<Uint8Array>;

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
export function graphChunks(named: NamedGraph & Partial<ErrorBound>, format: OutputFormat): Iterable<Uint8Array> {
  const { ids, graph, labels = [] } = named;
  const write: Writer = OUTPUT_FORMATS[format].write;
  return write(graph, ids, { labels, note: noteOf(named) });
}

/** A live id table may have grown since the graph was taken from it. */
function namesOf({ vertexCount }: Graph, ids: IdTable): string[] {
  return Array.from({ length: vertexCount }, (_, vertex) => ids.name(vertex));
}

/** An exact graph needs no note. */
function noteOf({
  graph,
  error,
  guarantee = 'estimated',
  folding,
}: NamedGraph & Partial<ErrorBound>): string | undefined {
  const hasError = error !== undefined && error > 0;
  if (!hasError && !folding) return undefined;
  // JSON has no infinity.
  const bound = hasError ? { error: Math.min(error, Number.MAX_VALUE), guarantee } : {};
  const note: SparsifierNote = { version: NOTE_VERSION, edges: graph.weights.length, ...bound, folding };
  return JSON.stringify(note).replace(/[^!-~]/g, (char) => `\\u${char.charCodeAt(0).toString(16).padStart(4, '0')}`);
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

function* writeTsv(graph: Graph, ids: IdTable): Generator<Uint8Array> {
  // A line that starts with # or % is a comment to most readers, so such an id goes second where it can.
  const marked = new Uint8Array(graph.vertexCount).map((_, vertex) =>
    Number([HASH, PERCENT].includes(ids.bytes[ids.offsets[vertex]])),
  );
  const swap = marked.includes(1) ? (source: number, target: number) => marked[source] > marked[target] : undefined;
  const cellOf = (name: string): string => (/^[#%]+(\s|$)/.test(name) ? quoted(name) : tsvCell(name));
  const cells = VertexTexts.ofIds(ids, graph.vertexCount, cellOf);
  yield Buffer.from('source\ttarget\tweight\n');
  yield* edgeChunks(graph, cells, { parts: ['', '\t', '\t', '\n'], swap });
}

function* writeCsv(graph: Graph, ids: IdTable): Generator<Uint8Array> {
  const cells = VertexTexts.ofIds(ids, graph.vertexCount, csvCell);
  yield Buffer.from('source,target,weight\n');
  yield* edgeChunks(graph, cells, { parts: ['', ',', ',', '\n'] });
}

/** Ids 1 to n are their own row numbers. Any others are listed in comments, in numeric order if they have one. */
function* writeMatrixMarket(graph: Graph, table: IdTable, { labels, note }: Extras): Generator<Uint8Array> {
  const names = namesOf(graph, table);
  const order = names.map((_, vertex) => vertex);
  if (names.every((name) => /^\d{1,15}$/.test(name))) order.sort((a, b) => Number(names[a]) - Number(names[b]));
  const rows = new Array<number>(names.length).fill(0);
  order.forEach((vertex, index) => (rows[vertex] = index + 1));
  const numbers = rows.map(String);
  yield Buffer.from('%%MatrixMarket matrix coordinate real symmetric\n');
  yield* lineChunks(note?.match(NOTE_PIECES) ?? [], (piece) => `${NOTE_COMMENT}${piece}\n`);
  if (numbers.some((number, vertex) => number !== names[vertex])) {
    yield* lineChunks(order, (vertex) => `${ID_COMMENT}${JSON.stringify(names[vertex])}\n`);
  }
  const labelled = order.filter((vertex) => labels[vertex] !== undefined);
  yield* lineChunks(labelled, (vertex) => `${LABEL_COMMENT}${JSON.stringify([names[vertex], labels[vertex]])}\n`);
  yield Buffer.from(`${names.length} ${names.length} ${graph.weights.length}\n`);
  const swap = (source: number, target: number): boolean => rows[source] < rows[target];
  yield* edgeChunks(graph, VertexTexts.of(numbers), { parts: ['', ' ', ' ', '\n'], swap });
}

function xmlAttribute(name: string): string {
  if (/[^\t\n\r -\ufffd]/.test(name)) {
    throw new InputError(
      `the id ${quote(name)} has a control character, which XML cannot hold. Write TSV, CSV or JSON`,
    );
  }
  return name.replace(/[&<>"\t\n\r]/g, (char) => `&#${char.charCodeAt(0)};`);
}

/** A label is for people, so a character that XML cannot hold is replaced where an id's is refused. */
function xmlLabel(label: string): string {
  return xmlAttribute(label.replace(/[^\t\n\r -\ufffd]/g, '\ufffd'));
}

function xmlText(text: string): string {
  return text.replace(/[&<>]/g, (char) => `&#${char.charCodeAt(0)};`);
}

const XML_DECLARATION = '<?xml version="1.0" encoding="UTF-8"?>\n';

function* writeGraphMl(graph: Graph, table: IdTable, { labels, note }: Extras): Generator<Uint8Array> {
  const names = namesOf(graph, table);
  const ids = names.map(xmlAttribute);
  yield Buffer.from(
    `${XML_DECLARATION}<graphml xmlns="http://graphml.graphdrawing.org/xmlns">\n` +
      '<key id="weight" for="edge" attr.name="weight" attr.type="double"/>\n' +
      (labels.length > 0 ? '<key id="label" for="node" attr.name="label" attr.type="string"/>\n' : '') +
      (note ? '<key id="cutstream" for="graph" attr.name="cutstream" attr.type="string"/>\n' : '') +
      '<graph edgedefault="undirected">\n' +
      (note ? `<data key="cutstream">${xmlText(note)}</data>\n` : ''),
  );
  yield* lineChunks(ids, (id, vertex) => {
    const label = labels[vertex];
    if (label === undefined) return `<node id="${id}"/>\n`;
    return `<node id="${id}"><data key="label">${xmlLabel(label)}</data></node>\n`;
  });
  yield* edgeChunks(graph, VertexTexts.of(ids), {
    parts: ['<edge source="', '" target="', '"><data key="weight">', '</data></edge>\n'],
  });
  yield Buffer.from('</graph>\n</graphml>\n');
}

function* writeGexf(graph: Graph, table: IdTable, { labels, note }: Extras): Generator<Uint8Array> {
  const names = namesOf(graph, table);
  const ids = names.map(xmlAttribute);
  yield Buffer.from(
    `${XML_DECLARATION}<gexf xmlns="http://www.gexf.net/1.2draft" version="1.2">\n` +
      (note ? `<meta><description>cutstream ${xmlText(note)}</description></meta>\n` : '') +
      '<graph mode="static" defaultedgetype="undirected">\n<nodes>\n',
  );
  yield* lineChunks(ids, (id, vertex) => `<node id="${id}" label="${xmlLabel(labels[vertex] ?? names[vertex])}"/>\n`);
  yield Buffer.from('</nodes>\n<edges>\n');
  yield* edgeChunks(graph, VertexTexts.of(ids), {
    parts: ['<edge id="', '" target="', '" weight="', '"/>\n'],
    edgeKey: (edge) => `${edge}" source="`,
  });
  yield Buffer.from('</edges>\n</graph>\n</gexf>\n');
}

function* writeGraphology(graph: Graph, table: IdTable, { labels, note }: Extras): Generator<Uint8Array> {
  const names = namesOf(graph, table);
  const keys = names.map((name) => JSON.stringify(name));
  const options = '{"type":"undirected","multi":false,"allowSelfLoops":false}';
  yield Buffer.from(`{"options":${options},"attributes":{${note ? `"cutstream":${note}` : ''}},"nodes":[`);
  yield* lineChunks(keys, (key, vertex) => {
    const label = labels[vertex];
    const attributes = label === undefined ? '' : `,"attributes":${JSON.stringify({ label })}`;
    return `${vertex > 0 ? ',' : ''}\n{"key":${key}${attributes}}`;
  });
  yield Buffer.from('\n],"edges":[');
  yield* edgeChunks(graph, VertexTexts.of(keys), {
    parts: ['\n{"source":', ',"target":', ',"attributes":{"weight":', '}}'],
    separator: ',',
  });
  yield Buffer.from('\n]}\n');
}
