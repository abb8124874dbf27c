import { type Chunks, isNumber, LineError, peek, splitLines } from '../source';
import { AttributedEdges, noAttributes } from './attributed-edges';
import { asRow, type Document, eachLine, endsEarly, endsAmong } from './document';

const SAMPLE_BYTES = 1 << 15;
/** The relations that Cytoscape's manual lists, and the one that it writes for an edge with none. */
const SIF_RELATIONS = /^(pp|pd|pr|rc|cr|gl|pm|mp|interacts[ -]with)$/;

function sampleLines(head: Buffer): string[] {
  const lines = splitLines(head.toString('utf8', 0, SAMPLE_BYTES));
  if (head.length > SAMPLE_BYTES) lines.pop();
  return lines.map((line) => line.trim()).filter((line) => line !== '');
}

/** Names may hold spaces only where tabs split them. */
function sifCells(text: string, hasTabs: boolean): string[] {
  return text.split(hasTabs ? / *\t\s*/ : /\s+/);
}

/** Whether the second cells are relations: known ones, or a few words that are never among the ends around them. */
export function looksLikeSif(head: Buffer): boolean {
  const lines = sampleLines(head).filter((line) => !line.startsWith('#'));
  if (lines.some((line) => /[,;"{]/.test(line))) return false;
  const hasTabs = lines.some((line) => line.includes('\t'));
  const rows = lines.map((line) => sifCells(line, hasTabs)).filter((cells) => cells.length > 1);
  if (rows.length === 0 || rows.some((cells) => cells.length === 2)) return false;
  const [sources, relations] = [0, 1].map((column) => new Set(rows.map((cells) => cells[column])));
  if ([...relations].some((relation) => sources.has(relation) || isNumber(relation))) return false;
  const targets = rows.flatMap((cells) => cells.slice(2));
  // Numbers after names are weights.
  if (targets.some(isNumber) && ![...sources].some(isNumber)) return false;
  if ([...relations].every((relation) => SIF_RELATIONS.test(relation))) return true;
  if (endsAmong(rows[0]) || targets.length > rows.length || targets.some(isNumber)) return false;
  const isHeader = !rows.slice(1).some((cells) => cells.some((cell) => rows[0].includes(cell)));
  return !isHeader && targets.some((id) => sources.has(id));
}

/** Cytoscape's simple interaction format: a source, a relation, and any number of targets. */
export async function* readSif(text: Chunks, document: Document): AsyncGenerator<void> {
  const edges = new AttributedEdges(document);
  let hasTabs = false;
  yield* eachLine(text, (content, line) => {
    if (content.startsWith('#')) return;
    hasTabs ||= content.includes('\t');
    // A vertex with no edge stands alone, and so shows no tab however many words its name has.
    const [source, ...rest] = sifCells(content, hasTabs);
    asRow(document, () => {
      if (rest.length === 1)
        throw new LineError(line, 'a SIF line has a source, a relation and a target. Mend the line');
      edges.vertex(source, line);
      for (const target of rest.slice(1)) edges.add(source, target, {}, line);
    });
  });
  edges.finish();
  Object.assign(document.reading, { format: 'SIF', description: 'a source, a relation, then its targets; no weights' });
  yield;
}

/** Whether each `# name` is followed by lines of a name and perhaps a number. As a table, those would be edges. */
export function looksLikeLgl(head: Buffer): boolean {
  const lines = sampleLines(head);
  const isSource = (line: string): boolean => /^# \S+$/.test(line);
  const rows = lines.filter((line) => !isSource(line)).map((line) => line.split(/\s+/));
  if (rows.length === 0 || !isSource(lines[0])) return false;
  if (!rows.every((cells) => !/[#,;|]/.test(cells[0]) && cells.length <= 2 && isNumber(cells[1] ?? '1'))) return false;
  // Comments above a list of numbered ends look the same, until one names a vertex.
  let seen = new Set<string>();
  for (const line of lines) {
    const id = isSource(line) ? line.slice(2) : line.split(/\s/, 1)[0];
    if (isSource(line)) seen = new Set();
    // A list of edges repeats its sources, where a vertex has each neighbour once.
    if (seen.has(id) && rows.some((cells) => cells.length === 2)) return false;
    seen.add(id);
  }
  const sources = new Set(lines.filter(isSource).map((line) => line.slice(2)));
  const isNamed = sources.size > 1 && rows.some(([id]) => sources.has(id));
  return isNamed || rows.every((cells) => cells.length === 1);
}

/** The Large Graph Layout format, which igraph writes: `# source`, then a line for each target and its weight. */
export async function* readLgl(text: Chunks, document: Document): AsyncGenerator<void> {
  document.reading.format = 'LGL';
  const edges = new AttributedEdges(document);
  let source = '';
  yield* eachLine(text, (content, line) => {
    if (content.startsWith('#')) {
      source = content.slice(1).trim();
      return void (source && edges.vertex(source, line));
    }
    const [target, ...rest] = content.split(/\s+/, 3);
    asRow(document, () => {
      if (source === '' || rest.length > 1)
        throw new LineError(line, 'an LGL line is "# source", or a target and a weight below that. Mend the line');
      edges.add(source, target, { weight: rest.at(0) }, line);
    });
  });
  edges.finish();
  yield;
}

/** An id is a word, or a tuple as Python prints it. */
const PYTHON_ID = /\([^()]*\)(?!\S)|\S+/g;
const PYTHON_ATTRIBUTE = /'([^']*)': (?:np\.\w+\()?('[^']*'|[^,})]*)/g;

/**
 * networkx's adjacency lists: a vertex and its neighbours on one line, or else a vertex and its degree, and then a line
 * for each neighbour with the edge's attributes.
 */
export async function* readAdjacencyList(text: Chunks, document: Document): AsyncGenerator<void> {
  const [head, again] = await peek(text, SAMPLE_BYTES);
  const isMultiline = /^[^#].* \{.*\}\s*$/m.test(head.toString());
  document.reading.format = isMultiline ? 'multiline adjacency list' : 'adjacency list';
  const edges = new AttributedEdges(document);
  let source = '';
  let degree = 0;
  const lastLine = yield* eachLine(again, (content, line) => {
    if (content.startsWith('#')) return;
    if (degree > 0) {
      degree--;
      const brace = content.indexOf(' {');
      if (brace < 0 || !content.endsWith('}'))
        throw new LineError(line, 'expected a neighbour and its attributes. Mend the line');
      const attributes = noAttributes();
      for (const [, name, value] of content.slice(brace).matchAll(PYTHON_ATTRIBUTE))
        attributes[name] = value.replaceAll("'", '');
      return edges.add(source, content.slice(0, brace), attributes, line);
    }
    const [first, ...rest] = isMultiline ? content.split(/ (?=\d+$)/) : content.match(PYTHON_ID)!;
    source = first;
    edges.vertex(source, line);
    if (isMultiline && rest.length === 0) throw new LineError(line, 'expected a vertex and its degree. Mend the line');
    if (isMultiline) degree = Number(rest[0]);
    else for (const target of rest) asRow(document, () => edges.add(source, target, {}, line));
  });
  if (degree > 0) throw endsEarly(lastLine, 'a list of neighbours');
  edges.finish();
  yield;
}
