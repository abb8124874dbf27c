import { EventBatch, hashPair } from '@cutstream/core/graph';
import { InputError, mix } from '@cutstream/core/primitives';
import {
  checkIsolatedCount,
  type Chunks,
  counted,
  LineError,
  parseWeight,
  quote,
  splitLines,
  textBlocks,
} from '../source';
import { declaredSizes, vertexNumber } from '../tables';
import type { Document } from './document';

const OTHERWISE = 'If this is a plain edge list, pass --input-format edges';

interface Header {
  line: number;
  vertices: number;
  edges: number;
  /** The numbers about the vertex itself that start each line. */
  leading: number;
  weighted: boolean;
}

/** Line i lists the neighbours of vertex i, so each edge is there twice, and is taken once. */
class MetisParser {
  header?: Header;
  private line = 0;
  private vertex = 0;
  private edges = 0;
  private loops = 0;
  private blankLines = 0;
  /** For each vertex, a sum of hashes of the edges that earlier lines gave it; its own line must cancel that. */
  private owed = new Int32Array(0);

  constructor(
    private readonly batch: EventBatch,
    private readonly unweighted = false,
  ) {}

  parse(text: string): void {
    this.line++;
    text = text.trim();
    if (text.startsWith('%') || text.startsWith('#')) return;
    const cells = text === '' ? [] : text.split(/\s+/);
    if (!this.header) {
      if (cells.length > 0) this.start(cells);
    } else if (this.vertex < this.header.vertices) {
      this.parseNeighbours(cells, this.header);
    } else if (cells.length > 0) {
      const declared = counted(this.header.vertices, 'vertex', 'vertices');
      throw new LineError(
        this.line,
        `the header declares ${declared}, and this line is one more. Correct the header. ${OTHERWISE}`,
      );
    }
  }

  finish(): void {
    if (!this.header) return;
    const { vertices, edges, line } = this.header;
    // Writers differ on whether a loop is an edge, half of one or none.
    const complete = edges >= this.edges && edges <= this.edges + this.loops;
    if (this.vertex < vertices && (!complete || this.owed.some((sum) => sum !== 0))) {
      const reason = `the file ends after ${this.vertex} of the ${vertices} vertices that its header declares`;
      throw new LineError(this.line, `${reason}. It is truncated, or the header is wrong`);
    }
    if (!complete)
      throw new LineError(
        line,
        `the header declares ${counted(edges, 'edge')}, but there are ${this.edges}. Correct the header`,
      );
    checkIsolatedCount(vertices, this.vertex - this.blankLines, line);
    for (let vertex = this.vertex; vertex < vertices; vertex++) this.batch.ids.intern(String(vertex + 1));
  }

  private start(cells: string[]): void {
    const { line } = this;
    const [vertices, edges] = declaredSizes(cells.slice(0, 2), 2, line, 'the numbers of vertices and edges');
    const [flags = '0', constraints = '1'] = cells.slice(2);
    if (cells.length > 4 || !/^[01]{1,3}$/.test(flags) || !/^\d+$/.test(constraints)) {
      throw new LineError(line, `${quote(cells.join(' '))} is not a METIS header. ${OTHERWISE}`);
    }
    const [sizes, vertexWeights, edgeWeights] = [...flags.padStart(3, '0')].map(Number);
    const leading = sizes + vertexWeights * Math.max(1, Number(constraints));
    this.header = { line, vertices, edges, leading, weighted: edgeWeights === 1 };
    this.owed = new Int32Array(vertices + 1);
  }

  private parseNeighbours(cells: string[], { vertices, leading, weighted }: Header): void {
    const { batch, line, owed } = this;
    const u = ++this.vertex;
    const step = weighted ? 2 : 1;
    if (cells.length > 0 && (cells.length < leading || (cells.length - leading) % step !== 0)) {
      throw new LineError(
        line,
        'a weight that the header promises is missing. Correct the line or the header, or check whether the file is truncated',
      );
    }
    if (cells.length === 0) checkIsolatedCount(u, u - ++this.blankLines, line);
    const source = batch.ids.intern(String(u));
    for (let cell = leading; cell < cells.length; cell += step) {
      const v = vertexNumber(cells[cell], vertices, 'METIS', line);
      const weight = weighted && !this.unweighted ? parseWeight(cells[cell + 1], line, { decimal: 'point' }) : 1;
      const hash = mix(hashPair(Math.min(u, v), Math.max(u, v)) + weight * 1021);
      if (v < u) owed[u] -= hash;
      else batch.push(source, batch.ids.intern(String(v)), weight, NaN, undefined, line);
      if (v > u) owed[v] += hash;
      this.edges += Number(v > u);
      this.loops += Number(v === u);
    }
    if (owed[u] === 0) return;
    const reason = `vertex ${u} and the vertices before it disagree on the edges between them`;
    throw new LineError(
      line,
      `${reason}. METIS lists each edge at both ends, with one weight. Mend the line, or check whether the file is truncated. ${OTHERWISE}`,
    );
  }
}

export async function* readMetis(text: Chunks, { batch, options, reading }: Document): AsyncGenerator<void> {
  reading.format = 'METIS';
  const parser = new MetisParser(batch, options.weight === 'none');
  for await (const block of textBlocks(text)) {
    for (const line of splitLines(block)) parser.parse(line);
    reading.description = parser.header?.weighted && options.weight !== 'none' ? 'weighted' : 'no weights';
    yield;
  }
  parser.finish();
  yield;
}

/** Whether lines that no table could have, as their lengths differ, agree with each other as METIS lines must. */
export function looksLikeMetis(head: Buffer): boolean {
  if (!/^(\s*%.*[\r\n])*\s*\d+[ \t]+\d+/.test(head.toString('latin1', 0, 1 << 14))) return false;
  const lines = head.toString().split(/\r\n?|\n/, 2000);
  if (lines.at(-1) === '') lines.pop();
  const rows = lines.filter((line) => /^\s*\d/.test(line));
  if (new Set(rows.map((line) => line.trim().split(/\s+/).length)).size < 2) return false;
  const parser = new MetisParser(new EventBatch());
  try {
    for (const line of lines) parser.parse(line);
    return rows.length > 2;
  } catch (error) {
    if (error instanceof InputError) return false;
    throw error;
  }
}
