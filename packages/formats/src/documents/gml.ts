import { type Chunks, LineError, quote } from '../source';
import { AttributedEdges, type Attributes, noAttributes } from './attributed-edges';
import { addLabel, asRow, type Document, endsEarly, labelAmong } from './document';
import { eachToken } from './tokens';

const LEXEME = /\s+|#.*|("[^"]*"?|[[\]]|[^\s[\]"]+)/y;
const ENTITIES = new Map(Object.entries({ amp: '&', quot: '"', lt: '<', gt: '>', apos: "'" }));

/** GML is nested lists of keys and values: `graph [ node [ id 0 ] edge [ source 0 target 1 ] ]`. */
class GmlParser {
  private readonly edges: AttributedEdges;
  private depth = 0;
  private graphs = 0;
  private isInGraph = false;
  private key?: string;
  private element?: { kind: string; attributes: Attributes; line: number };

  constructor(private readonly document: Document) {
    this.edges = new AttributedEdges(document);
  }

  take(token: string, line: number): void {
    const { key } = this;
    this.key = undefined;
    if (key === undefined) {
      if (token === ']' && this.depth > 0) this.close();
      else if (/^[\p{L}_]/u.test(token)) this.key = token;
      else throw new LineError(line, `expected a GML key, but found ${quote(token)}. Mend the file`);
    } else if (token === '[') {
      this.open(key, line);
    } else if (token === ']') {
      throw new LineError(line, `the key ${quote(key)} has no value. Mend the file`);
    } else {
      this.set(key, valueOf(token, line));
    }
  }

  finish(line: number): void {
    if (this.depth > 0 || this.key !== undefined) throw endsEarly(line, 'a list');
    if (this.graphs === 0) throw new LineError(line, 'there is no "graph [", so this is not GML');
    this.edges.finish();
  }

  private open(key: string, line: number): void {
    if (++this.depth === 1) {
      this.isInGraph = key === 'graph';
      if (this.isInGraph && ++this.graphs > 1)
        throw new LineError(line, 'a second graph starts. Give each its own file');
    } else if (this.depth === 2 && this.isInGraph && (key === 'node' || key === 'edge')) {
      this.element = { kind: key, attributes: noAttributes(), line };
    }
  }

  private set(key: string, value: string): void {
    const { statements } = this.document;
    if (this.depth === 2 && this.element) this.element.attributes[key] = value;
    if (this.depth !== 1 || !this.isInGraph) return;
    if (key === 'directed') statements.isDirected = value === '1';
    if (key === 'cutstream') statements.note = value;
  }

  private close(): void {
    if (this.depth-- !== 2 || !this.element) return;
    const { kind, attributes, line } = this.element;
    this.element = undefined;
    const required = (key: string): string => {
      const id = attributes[key];
      if (!id) throw new LineError(line, `the ${kind} has no ${key}. Mend or remove it`);
      attributes[key] = undefined;
      return id;
    };
    asRow(this.document, () => {
      if (kind === 'edge') return this.edges.add(required('source'), required('target'), attributes, line);
      const id = required('id');
      this.edges.vertex(id, line);
      addLabel(this.document.statements, id, labelAmong(attributes));
    });
  }
}

function valueOf(token: string, line: number): string {
  if (!token.startsWith('"')) return token;
  if (token.length < 2 || !token.endsWith('"')) throw endsEarly(line, 'a quoted text');
  return token.slice(1, -1).replace(/&(#x[\da-f]{1,6}|#\d{1,7}|[a-z]{2,4});/gi, (entity, name: string) => {
    const code = name.startsWith('#') ? Number(`0${name.slice(1)}`) : Infinity;
    return code <= 0x10ffff ? String.fromCodePoint(code) : (ENTITIES.get(name) ?? entity);
  });
}

export async function* readGml(text: Chunks, document: Document): AsyncGenerator<void> {
  document.reading.format = 'GML';
  const parser = new GmlParser(document);
  parser.finish(yield* eachToken(text, LEXEME, (token, line) => parser.take(token, line)));
  yield;
}
