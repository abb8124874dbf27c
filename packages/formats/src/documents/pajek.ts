import { checkIsolatedCount, type Chunks, LineError, parseWeight, quote } from '../source';
import { declaredSizes, vertexNumber } from '../tables';
import { AttributedEdges } from './attributed-edges';
import { addLabel, asRow, type Document, eachLine, endsEarly } from './document';
import { MatrixEntries } from './matrix-entries';

const EDGE_SECTIONS = ['edges', 'arcs', 'edgeslist', 'arcslist', 'matrix'];
/** A project file has these after its network, each with a `*Vertices` line of its own. */
const OTHER_OBJECTS = ['partition', 'vector', 'cluster', 'permutation', 'hierarchy'];

/** Pajek numbers its vertices from 1, and a line that starts with `*` says what the next lines are. */
class PajekParser {
  private readonly edges: AttributedEdges;
  private readonly matrix: MatrixEntries;
  private section = '';
  private header?: { line: number; vertices: number; firstMode: number };
  private matrixCells = 0;
  private hasMatrix = false;

  constructor(private readonly document: Document) {
    this.edges = new AttributedEdges(document);
    this.matrix = new MatrixEntries(document);
  }

  take(text: string, line: number): void {
    if (text.startsWith('%') || text.startsWith('#')) return;
    if (text.startsWith('*')) return this.startSection(text, line);
    if (OTHER_OBJECTS.includes(this.section)) return;
    if (!this.header) throw new LineError(line, 'a Pajek file starts with "*Vertices" and their number');
    if (this.section === 'matrix') return this.takeMatrixCells(text.split(/\s+/), line);
    asRow(this.document, () =>
      this.section === 'vertices' ? this.takeVertex(text, line) : this.takeEdges(text, line),
    );
  }

  *finish(line: number): Generator<void> {
    if (!this.header) throw new LineError(line, 'there is no "*Vertices" line, so this is not a Pajek network');
    if (this.lacksMatrixCells()) throw endsEarly(line, 'the matrix');
    const { batch, reading } = this.document;
    this.edges.finish();
    checkIsolatedCount(this.header.vertices, batch.ids.size, this.header.line);
    for (let number = 1; number <= this.header.vertices; number++) batch.ids.intern(String(number));
    const outcome = yield* this.matrix.flush();
    if (this.hasMatrix) reading.description = `a matrix; ${outcome}`;
  }

  private startSection(text: string, line: number): void {
    const [word, ...rest] = text.slice(1).trim().toLowerCase().split(/\s+/, 3);
    if (this.lacksMatrixCells()) throw new LineError(line, 'the matrix above has too few values. Mend it');
    if (word === 'vertices' && OTHER_OBJECTS.includes(this.section)) return;
    if (word === 'network' || word === 'vertices') {
      if (this.header) throw new LineError(line, 'a second network starts. Give each its own file');
    } else if (!EDGE_SECTIONS.includes(word) && !OTHER_OBJECTS.includes(word)) {
      throw new LineError(line, `the Pajek section ${quote(`*${word}`)} is not read. Remove it`);
    }
    this.section = word;
    this.matrixCells = 0;
    this.hasMatrix ||= word === 'matrix';
    if (word !== 'vertices') return;
    const [vertices] = declaredSizes([rest[0] ?? '', '0'], 2, line, 'the number of vertices');
    const firstMode = /^\d+$/.test(rest[1] ?? '')
      ? vertexNumber(rest[1].replace(/^0+$/, rest[0]), vertices, 'Pajek', line)
      : 0;
    this.header = { line, vertices, firstMode: firstMode === vertices ? 0 : firstMode };
  }

  private idOf(text: string, line: number): string {
    return String(vertexNumber(text, this.header!.vertices, 'Pajek', line));
  }

  private takeVertex(text: string, line: number): void {
    const [, number, quoted, bare] = /^(\S+)\s*(?:"(.*?)"(?!\S)|(\S*))/.exec(text.slice(0, 1 << 16))! as (
      string | undefined
    )[];
    const id = this.idOf(number!, line);
    this.edges.vertex(id, line);
    addLabel(this.document.statements, id, (quoted ?? bare)?.replace(/\\"|&#34;/g, '"'));
  }

  private takeEdges(text: string, line: number): void {
    // A network of several relations may put the relation's number first.
    const cells = text.replace(/^\d+:\s*/, '').split(/\s+/);
    const source = this.idOf(cells[0], line);
    if (this.section.startsWith('arcs')) this.document.statements.isDirected = true;
    if (this.section.endsWith('list')) {
      for (const target of cells.slice(1).map((cell) => this.idOf(cell, line)))
        this.edges.add(source, target, {}, line);
      return;
    }
    if (cells.length < 2)
      throw new LineError(line, 'the edge has no target. Mend the line, or check whether the file is truncated');
    // Details of the drawing, such as `c Blue`, may follow the ends at once.
    const hasWeight = cells.length === 3 || (cells.length > 3 && !/^([a-z]{1,3}\d?|font|[a-z]+phi)$/i.test(cells[2]));
    this.edges.add(source, this.idOf(cells[1], line), hasWeight ? { weight: cells[2] } : {}, line);
  }

  /** The matrix of a two-mode network has a row for each vertex of the first mode, and a column for each other one. */
  private matrixShape(): { rows: number; columns: number; offset: number } {
    const { vertices = 0, firstMode = 0 } = this.header ?? {};
    return { rows: firstMode || vertices, columns: vertices - firstMode, offset: firstMode };
  }

  private lacksMatrixCells(): boolean {
    const { rows, columns } = this.matrixShape();
    return this.section === 'matrix' && this.matrixCells < rows * columns;
  }

  private takeMatrixCells(cells: string[], line: number): void {
    const { columns, offset } = this.matrixShape();
    for (const cell of cells) {
      if (!this.lacksMatrixCells()) throw new LineError(line, 'the matrix has more values than the header declares');
      const place = this.matrixCells++;
      const weight =
        this.document.options.weight === 'none'
          ? Number(Number(cell) !== 0)
          : parseWeight(cell, line, { decimal: 'point' });
      if (weight === 0) continue;
      const [row, column] = [Math.floor(place / columns), offset + (place % columns)];
      this.matrix.add(
        this.edges.vertex(String(row + 1), line),
        this.edges.vertex(String(column + 1), line),
        weight,
        line,
      );
    }
  }
}

export async function* readPajek(text: Chunks, document: Document): AsyncGenerator<void> {
  document.reading.format = 'Pajek';
  const parser = new PajekParser(document);
  yield* parser.finish(yield* eachLine(text, (content, line) => parser.take(content, line)));
}
