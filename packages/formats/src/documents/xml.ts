import type { EventBatch } from '@cutstream/core/graph';
import { SaxesParser } from 'saxes';
import { type Chunks, LineError, parseWeight, quote, type Reading, type ReadOptions, textBlocks } from '../source';
import { checkedId, weightColumns } from '../tables';

type Attributes = Record<string, string | undefined>;

/** An attribute that edges may have: a GraphML `key` or a GEXF `attribute`. */
interface Key {
  id: string;
  name: string;
  fallback?: string;
}

interface OpenEdge {
  source: number;
  target: number;
  line: number;
  weight?: string;
}

/** Follows the elements of GraphML and GEXF, which both have nodes, edges, and values under declared keys. */
class GraphElements {
  root?: string;
  weightName?: string;
  private readonly keys: Key[] = [];
  /** networkx declares one name twice when its values are of two types. */
  private weightKeys?: Key[];
  private gexfClass?: string;
  private edge?: OpenEdge;
  private declaring?: Key;
  /** Takes the text of the element in hand, if that is wanted. */
  private takeText?: (text: string) => void;
  private text = '';

  constructor(
    private readonly batch: EventBatch,
    private readonly options: ReadOptions,
  ) {}

  open(tag: string, attributes: Attributes, line: number): void {
    const { edge, weightKeys, declaring } = this;
    this.root ??= tag;
    if (this.root !== 'graphml' && this.root !== 'gexf') {
      throw new LineError(line, `the XML starts with ${quote(tag)}, so it is neither GraphML nor GEXF`);
    }
    if (tag === 'hyperedge')
      throw new LineError(line, 'GraphML hyperedges are not read. Write them as lists of members');
    if (tag === 'node') this.vertex(attributes, 'id', line);
    else if (tag === 'edge') this.openEdge(attributes, line);
    else if (tag === 'attributes') this.gexfClass = attributes.class;
    else if (tag === 'key' || tag === 'attribute') this.declare(tag, attributes);
    else if (tag === 'default' && declaring) this.takeText = (text) => (declaring.fallback = text);
    else if (edge && weightKeys?.some(({ id }) => id === (attributes.key ?? attributes.for ?? attributes.id))) {
      if (tag === 'attvalue') edge.weight = attributes.value;
      if (tag === 'data') this.takeText = (text) => (edge.weight = text);
    }
  }

  addText(text: string): void {
    if (this.takeText) this.text += text;
  }

  close(tag: string): void {
    this.takeText?.(this.text);
    this.takeText = undefined;
    this.text = '';
    if (tag !== 'edge' || !this.edge) return;
    const { source, target, line, weight = this.weightKeys?.at(0)?.fallback } = this.edge;
    const value =
      weight === undefined ? (this.options.defaultWeight ?? 1) : parseWeight(weight, line, { decimal: 'point' });
    this.batch.push(source, target, value, NaN, undefined, line);
    this.edge = undefined;
  }

  private declare(tag: string, attributes: Attributes): void {
    const scope = tag === 'key' ? (attributes.for ?? 'all') : this.gexfClass;
    const { id = '', title = attributes['attr.name'] ?? id } = attributes;
    this.declaring = scope === 'edge' || scope === 'all' ? { id, name: title } : undefined;
    if (this.declaring) this.keys.push(this.declaring);
  }

  private openEdge(attributes: Attributes, line: number): void {
    const { weight: wanted = 'weight' } = this.options;
    // GEXF has a place for the weight on the edge itself.
    const own = wanted === 'weight' ? attributes.weight : undefined;
    this.weightKeys ??= own === undefined ? this.chooseKeys(line) : [];
    this.weightName ??= own === undefined ? this.weightKeys.at(0)?.name : wanted;
    const source = this.vertex(attributes, 'source', line);
    this.edge = { source, target: this.vertex(attributes, 'target', line), line, weight: own };
  }

  private chooseKeys(line: number): Key[] {
    const { weight } = this.options;
    const names = this.keys.map(({ name }) => name);
    const chosen = weight ?? names[weightColumns(names, [])[0]];
    if (weight === undefined || names.includes(weight)) return this.keys.filter(({ name }) => name === chosen);
    if (weight === 'none' || (weight === 'weight' && this.root === 'gexf')) return [];
    throw new LineError(
      line,
      `edges have no attribute ${quote(weight)} for --weight. They have: ${names.map(quote).join(', ')}`,
    );
  }

  private vertex(attributes: Attributes, name: string, line: number): number {
    const id = attributes[name];
    if (!id) throw new LineError(line, `the element has no ${name}. Mend or remove it`);
    return this.batch.ids.intern(checkedId(id, line));
  }
}

export async function* readXml(
  text: Chunks,
  batch: EventBatch,
  options: ReadOptions,
  reading: Reading,
): AsyncGenerator<void> {
  const elements = new GraphElements(batch, options);
  const parser = new SaxesParser();
  const localName = (name: string): string => name.slice(name.indexOf(':') + 1);
  parser.on('opentag', ({ name, attributes }) => elements.open(localName(name), attributes, parser.line));
  parser.on('text', (content) => elements.addText(content));
  parser.on('cdata', (content) => elements.addText(content));
  parser.on('closetag', ({ name }) => elements.close(localName(name)));
  parser.on('error', ({ message }) => {
    const remedy = message.includes('unclosed tag') ? 'The file may be truncated' : 'Mend the file';
    throw new LineError(parser.line, `not well-formed XML: ${message.replace(/^\d+:\d+: |\.$/g, '')}. ${remedy}`);
  });
  for await (const lines of textBlocks(text)) {
    parser.write(lines);
    yield;
  }
  parser.close();
  reading.format = elements.root === 'gexf' ? 'GEXF' : 'GraphML';
  reading.description = elements.weightName === undefined ? 'no weights' : `weight = ${quote(elements.weightName)}`;
}
