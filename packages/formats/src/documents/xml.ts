import { SaxesParser } from 'saxes';
import { type Chunks, LineError, MAX_LINE_BYTES, overLimit, quote, textPieces, tooLong } from '../source';
import { AttributedEdges, type Attributes, noAttributes } from './attributed-edges';
import { addLabel, asRow, type Document, labelAmong } from './document';

const MAX_DEPTH = 1000;

/** A node or an edge whose end tag has not come. GraphML lets either hold a graph. */
interface Element {
  tag: string;
  own: Attributes;
  values: Attributes;
  line: number;
}

/** Follows the elements of GraphML and GEXF, which both have nodes, edges, and values under declared keys. */
class GraphElements {
  private root?: string;
  private readonly edges: AttributedEdges;
  /** The name of each GraphML `key` or GEXF `attribute`, by id. GEXF numbers those of nodes and of edges apart. */
  private readonly keys = { edge: new Map<string, string>(), other: new Map<string, string>() };
  private readonly edgeDefaults = new Map<string, string>();
  private readonly elements: Element[] = [];
  private gexfClass?: string;
  private declaring?: string;
  private isDirectedByDefault = false;
  private depth = 0;
  private graphs = 0;
  /** Attributes that one edge had several values of, each for its own time. */
  private readonly changing = new Set<string>();
  /** Takes the text of the element in hand, if that is wanted. */
  private takeText?: (text: string) => void;
  private text = '';

  constructor(private readonly document: Document) {
    this.edges = new AttributedEdges(document);
  }

  open(tag: string, own: Attributes, line: number): void {
    if (this.root === undefined) this.start(tag, own, line);
    if (++this.depth > MAX_DEPTH) throw overLimit(`the XML nests deeper than ${MAX_DEPTH} levels`, line);
    const element = this.elements.at(-1);
    if (tag === 'edge' || tag === 'node') this.openElement(tag, own, line);
    else if (tag === 'data') this.takeText = (text) => this.setValue(element, own.key, text);
    else if (tag === 'attvalue') this.setValue(element, own.for ?? own.id, own.value);
    else if (tag === 'graph') this.openGraph(own, line);
    else if (tag === 'attributes') this.gexfClass = own.class;
    else if (tag === 'key' || tag === 'attribute') this.declare(tag, own);
    else if (tag === 'default') this.takeText = (text) => this.setDefault(text);
    // yEd keeps the name among the details of the drawing.
    else if (tag === 'NodeLabel' && element) this.takeText = (text) => (element.values.label ??= text);
    else if (tag === 'creator') this.takeText = (text) => (this.edges.omitsUnitWeights = text.includes('Gephi'));
    else if (tag === 'description' && !element) this.takeText = (text) => this.setNote(text);
    else if (tag === 'hyperedge')
      throw new LineError(line, 'GraphML hyperedges are not read. Write them as lists of members');
  }

  addText(text: string): void {
    if (this.takeText) this.text += text;
  }

  close(tag: string): void {
    this.depth--;
    this.takeText?.(this.text);
    this.takeText = undefined;
    this.text = '';
    if (tag !== 'edge' && tag !== 'node') return;
    const { own, values, line } = this.elements.pop()!;
    if (tag === 'edge') asRow(this.document, () => this.addEdge(own, values, line));
    else if (own.id) addLabel(this.document.statements, own.id, own.label ?? labelAmong(values));
  }

  finish(): void {
    this.edges.finish();
    const { reading } = this.document;
    const changing = [...this.changing].find((name) => reading.description.includes(quote(name)));
    if (changing === undefined) return;
    reading.warnings.push(
      `The weight ${quote(changing)} changes over time. Each edge has that of the last interval listed for it.`,
    );
  }

  private start(tag: string, { xmlns = '' }: Attributes, line: number): void {
    this.root = tag;
    this.document.reading.format = tag === 'gexf' ? 'GEXF' : 'GraphML';
    if (tag === 'graphml' || tag === 'gexf') return;
    if (xmlns.includes('sndlib')) throw new LineError(line, "this is SNDlib's XML. Use the file in its native format");
    throw new LineError(line, `the XML starts with ${quote(tag)}, so it is neither GraphML nor GEXF`);
  }

  private openGraph(own: Attributes, line: number): void {
    if (this.elements.length > 0) return;
    this.isDirectedByDefault = (own.edgedefault ?? own.defaultedgetype) === 'directed';
    if (++this.graphs === 2)
      this.document.reading.warnings.push(`A second graph starts on line ${line}. All were read as one.`);
  }

  private openElement(tag: string, own: Attributes, line: number): void {
    this.elements.push({ tag, own, values: noAttributes(), line });
    if (tag === 'node') asRow(this.document, () => this.edges.vertex(required(own, 'id', line), line));
  }

  private declare(tag: string, own: Attributes): void {
    const scope = tag === 'key' ? (own.for ?? 'all') : this.gexfClass;
    const { id = '', title = own['attr.name'] ?? id } = own;
    const isForEdges = scope === 'edge' || scope === 'all';
    this.keys[isForEdges ? 'edge' : 'other'].set(id, title);
    this.declaring = isForEdges ? title : undefined;
    if (isForEdges) this.edges.declare(title);
  }

  private setDefault(text: string): void {
    if (this.declaring && !this.edgeDefaults.has(this.declaring)) this.edgeDefaults.set(this.declaring, text);
  }

  /** A key that was declared for the wrong kind of element, or not at all, still says what its value is. */
  private setValue(element: Element | undefined, id = '', value?: string): void {
    const { edge, other } = this.keys;
    const name = (element?.tag === 'edge' ? (edge.get(id) ?? other.get(id)) : (other.get(id) ?? edge.get(id))) ?? id;
    if (!element && name === 'cutstream') this.document.statements.note = value;
    if (!element) return;
    const earlier = element.values[name];
    if (element.tag === 'edge' && earlier !== undefined && earlier !== value) this.changing.add(name);
    element.values[name] = value;
  }

  /** GEXF has no attributes of the graph. */
  private setNote(text: string): void {
    if (text.startsWith('cutstream {')) this.document.statements.note = text.slice('cutstream '.length);
  }

  private addEdge(own: Attributes, values: Attributes, line: number): void {
    if (this.edgeDefaults.size > 0) for (const [name, value] of this.edgeDefaults) values[name] ??= value;
    // GEXF has a place for the weight on the edge itself.
    if (own.weight !== undefined) values.weight = own.weight;
    const direction = own.directed ?? own.type;
    if (direction === undefined ? this.isDirectedByDefault : direction === 'true' || direction === 'directed')
      this.document.statements.isDirected = true;
    this.edges.add(required(own, 'source', line), required(own, 'target', line), values, line);
  }
}

function required(attributes: Attributes, name: string, line: number): string {
  const id = attributes[name];
  if (!id) throw new LineError(line, `the element has no ${name}. Mend or remove it`);
  return id;
}

export async function* readXml(text: Chunks, document: Document): AsyncGenerator<void> {
  const elements = new GraphElements(document);
  const parser = new SaxesParser();
  const localName = (name: string): string => name.slice(name.indexOf(':') + 1);
  /** The parser holds what it has read since the last tag. */
  let held = 0;
  parser.on('opentag', ({ name, attributes }) => {
    held = 0;
    elements.open(localName(name), attributes, parser.line);
  });
  parser.on('text', (content) => elements.addText(content));
  parser.on('cdata', (content) => elements.addText(content));
  parser.on('closetag', ({ name }) => elements.close(localName(name)));
  parser.on('error', ({ message }) => {
    const remedy = message.includes('unclosed tag') ? 'The file may be truncated' : 'Mend the file';
    const cause = message.replace(/^\d+:\d+: |\.$/g, '').slice(0, 100);
    throw new LineError(parser.line, `not well-formed XML: ${cause}. ${remedy}`);
  });
  for await (const piece of textPieces(text)) {
    if ((held += piece.length) > MAX_LINE_BYTES) throw tooLong('a tag, text or comment', parser.line);
    parser.write(piece);
    yield;
  }
  parser.close();
  elements.finish();
  yield;
}
