import { PairTable } from '@cutstream/core/graph';
import { type Chunks, formatCount, LineError, overLimit, quote } from '../source';
import { AttributedEdges, type Attributes, noAttributes } from './attributed-edges';
import { addLabel, type Document, endsEarly, labelAmong } from './document';
import { eachToken } from './tokens';

const BLANK = /\s+|(?:\/\/|#).*|\/\*[^]*?(?:\*\/|$)/;
const QUOTED = /"[^"\\]*(?:\\[^]?[^"\\]*)*"?/;
const HTML = /<[^<>]*(?:<[^<>]*>?[^<>]*){0,10000}>?/;
const WORD = /-?[\w.\x80-\uffff]+(?:(?<=[\d.][eE])[-+](?:\d+|$))?/;
const LEXEME = new RegExp(`${BLANK.source}|(${QUOTED.source}|${HTML.source}|--|->|${WORD.source}|[^])`, 'y');

/** Stands for the end of the file. */
const END = '';
const MAX_DEPTH = 100;
/** `{a b} -- {c d}` is four edges, so a short file could hold billions. */
const MAX_IMPLIED_EDGES = 1_000_000;

/** A step of the parser, which is sent each further token that it asks for. */
type Parse<Result = void> = Generator<void, Result, string>;

/** What a pair of braces has set so far. */
interface Scope {
  depth: number;
  edgeDefaults: Attributes;
  /** The vertices inside, kept only for a subgraph, which may be an end of an edge. */
  members?: Set<string>;
}

/** Follows the grammar of the DOT language, with `token` as the one token of lookahead. */
class DotParser {
  line = 1;
  private token = END;
  private readonly edges: AttributedEdges;
  /** A strict graph has each edge once: these are the pairs so far, one table for each direction. */
  private strictPairs?: PairTable[];
  private impliedEdges = 0;

  constructor(private readonly document: Document) {
    this.edges = new AttributedEdges(document);
  }

  *graph(): Parse {
    this.token = yield;
    if (yield* this.accept('strict')) this.strictPairs = [new PairTable(64), new PairTable(64)];
    this.document.statements.isDirected = yield* this.accept('digraph');
    if (!this.document.statements.isDirected) yield* this.expect('graph');
    if (!this.is('{')) yield* this.id();
    yield* this.block({ depth: 0, edgeDefaults: noAttributes() });
    while (this.is(';')) this.token = yield;
    if (!this.is(END)) throw new LineError(this.line, 'text follows the graph. Give each graph its own file');
    this.edges.finish();
  }

  private *block(scope: Scope): Parse {
    if (scope.depth > MAX_DEPTH) throw overLimit(`subgraphs nest deeper than ${MAX_DEPTH} levels`, this.line);
    yield* this.expect('{');
    while (!this.is('}')) {
      if (this.is(';')) this.token = yield;
      else if (yield* this.accept('edge')) yield* this.attributes(scope.edgeDefaults);
      else if (this.is('node') || this.is('graph')) yield* this.ignoredDefaults();
      else yield* this.statement(scope);
    }
    this.token = yield;
  }

  private *ignoredDefaults(): Parse {
    this.token = yield;
    yield* this.attributes(noAttributes());
  }

  private *statement(scope: Scope): Parse {
    const { line } = this;
    const ends = [yield* this.end(scope)];
    if (yield* this.accept('=')) return void (yield* this.id());
    for (let listed = 0; this.is('--') || this.is('->');) {
      this.token = yield;
      ends.push(yield* this.end(scope));
      if ((listed += 1 + ends.at(-1)!.length) > 2 * MAX_IMPLIED_EDGES) throw tooManyImplied(line);
    }
    const attributes = yield* this.attributes(Object.assign(noAttributes(), ends.length > 1 && scope.edgeDefaults));
    for (const id of ends.flat()) {
      this.edges.vertex(id, line);
      scope.members?.add(id);
      const label = labelAmong(attributes);
      // This stands for the id.
      if (ends.length === 1 && label !== '\\N') addLabel(this.document.statements, id, label);
    }
    for (let next = 1; next < ends.length; next++) this.join(ends[next - 1], ends[next], attributes, line);
  }

  private join(sources: string[], targets: string[], attributes: Attributes, line: number): void {
    if (sources.length > 1 && targets.length > 1) this.impliedEdges += sources.length * targets.length;
    if (this.impliedEdges > MAX_IMPLIED_EDGES) throw tooManyImplied(line);
    for (const source of sources) {
      for (const target of targets) {
        if (!this.isRepeat(source, target, attributes, line)) this.edges.add(source, target, attributes, line);
      }
    }
  }

  private isRepeat(source: string, target: string, { weight }: Attributes, line: number): boolean {
    if (!this.strictPairs) return false;
    const [u, v] = [source, target].map((id) => this.edges.vertex(id, line));
    const pairs = this.strictPairs[Number(this.document.statements.isDirected && u > v)];
    const known = pairs.find(u, v);
    const value = Number(weight ?? 1);
    if (known >= 0 && weight !== undefined && pairs.weights[known] !== value)
      throw new LineError(line, 'the strict graph has this edge already, with another weight. Remove one of the two');
    if (known >= 0) return true;
    const edge = pairs.edgeOf(u, v);
    pairs.weights[edge] = value;
    return false;
  }

  /** The vertices at one end of an edge: a subgraph's, or a list. */
  private *end({ depth, edgeDefaults }: Scope): Parse<string[]> {
    if (this.is('{') || this.is('subgraph')) {
      if ((yield* this.accept('subgraph')) && !this.is('{')) yield* this.id();
      const members = new Set<string>();
      yield* this.block({ depth: depth + 1, edgeDefaults: Object.assign(noAttributes(), edgeDefaults), members });
      return [...members];
    }
    const ids: string[] = [];
    do {
      if (this.token === '""') throw new LineError(this.line, 'an id is empty. Mend or remove the statement');
      if (ids.push(yield* this.id()) > MAX_IMPLIED_EDGES) throw tooManyImplied(this.line);
      // A port says where on the vertex the line is drawn.
      while (yield* this.accept(':')) yield* this.id();
    } while (yield* this.accept(','));
    return ids;
  }

  private *attributes(into: Attributes): Parse<Attributes> {
    while (yield* this.accept('[')) {
      while (!(yield* this.accept(']'))) {
        const name = yield* this.id();
        into[name] = (yield* this.accept('=')) ? yield* this.id() : 'true';
        if (this.is(',') || this.is(';')) this.token = yield;
      }
    }
    return into;
  }

  private *id(): Parse<string> {
    let text = '';
    do {
      const { token } = this;
      if (!/^(["<]|-?[\w.\x80-\uffff])/.test(token)) throw this.unexpected('a name');
      if (token.startsWith('"')) text += token.slice(1, -1).replace(/\\(?:(")|\n|(\\))/g, '$1$2$2');
      else text += token.startsWith('<') ? token.slice(1, -1) : token;
      this.token = yield;
    } while (yield* this.accept('+'));
    return text;
  }

  private is(word: string): boolean {
    return this.token.length === word.length && this.token.toLowerCase() === word;
  }

  private *accept(word: string): Parse<boolean> {
    if (!this.is(word)) return false;
    this.token = yield;
    return true;
  }

  private *expect(word: string): Parse {
    if (!(yield* this.accept(word))) throw this.unexpected(`"${word}"`);
  }

  private unexpected(expected: string): LineError {
    if (this.token === END) return endsEarly(this.line, 'the graph');
    return new LineError(
      this.line,
      `not valid DOT: expected ${expected}, but found ${quote(this.token)}. Mend the file`,
    );
  }
}

function tooManyImplied(line: number): Error {
  return overLimit(
    `chains and lists imply more than ${formatCount(MAX_IMPLIED_EDGES)} edges. Write each edge out`,
    line,
  );
}

export async function* readDot(text: Chunks, document: Document): AsyncGenerator<void> {
  document.reading.format = 'DOT';
  const parser = new DotParser(document);
  const steps = parser.graph();
  steps.next();
  yield* eachToken(text, LEXEME, (token, line) => {
    parser.line = line;
    steps.next(token);
  });
  while (!steps.next(END).done);
  yield;
}
