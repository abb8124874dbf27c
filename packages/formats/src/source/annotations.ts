import type { ErrorBound, Folding } from '@cutstream/core/graph';

/** What a file says about its graph, besides the vertices and edges. */
export interface Annotations {
  /** Names for people, by id. */
  labels?: Map<string, string>;
  /** Present when the file is a sparsifier that carries its error. */
  bound?: ErrorBound;
  /** Present when the file is a rolled-up graph. */
  folding?: Folding;
}

/** What a written file says about its sparsifier, as JSON in whatever room the format has. */
export interface SparsifierNote extends Partial<ErrorBound> {
  version: typeof NOTE_VERSION;
  /** Shows whether another program has changed the graph and kept the note. */
  edges: number;
  folding?: Folding;
}

export const NOTE_VERSION = 1;

/** The Matrix Market comments that hold the note, in pieces, and that hold an id and its label. */
export const NOTE_COMMENT = '%cutstream-note ';
export const LABEL_COMMENT = '%cutstream-label ';
