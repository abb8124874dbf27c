import type { EventBatch } from '@cutstream/core/graph';
import { InputError, MAX_ID_BYTES } from '@cutstream/core/primitives';
import { findEnds } from '../mapping';
import { type Chunks, LineError, type Reading, type ReadOptions, skipBadRow, splitLines, textBlocks } from '../source';

const MAX_FIELDS = 500;

/** The most events that a reader adds between two pauses, where the size of its input does not bound them. */
export const BATCH_EVENTS = 1 << 16;

/** What a file states besides its vertices and edges. */
export interface Statements {
  labels: Map<string, string>;
  isDirected?: boolean;
  /** What Cutstream wrote about a sparsifier: JSON, as text or decoded. */
  note?: unknown;
}

/** The settings and the results of a reader that must see a file in order. */
export interface Document {
  batch: EventBatch;
  options: ReadOptions;
  reading: Reading;
  statements: Statements;
  /** The user asked for hyperedges, so a list of ids is one. */
  isHypergraph?: boolean;
}

/** Pauses each time that the batch is worth taking. */
export type DocumentReader = (text: Chunks, document: Document) => AsyncIterable<void>;

/** A label that is blank, the id itself, or longer than any id is no name. */
export function addLabel({ labels }: Statements, id: string, label: unknown): void {
  const text = typeof label === 'number' ? String(label) : typeof label === 'string' ? label.trim() : '';
  if (text !== '' && text !== id && text.length <= MAX_ID_BYTES) labels.set(id, text);
}

/** The names of the two ends among the fields of a record. More names than a record has are those of vertices. */
export function endsAmong(names: string[]): ReturnType<typeof findEnds> {
  return names.length <= MAX_FIELDS ? findEnds(names) : undefined;
}

/** The attribute that names a vertex for people. */
export function labelAmong(attributes: Record<string, unknown>): unknown {
  return attributes.label ?? attributes.Label ?? attributes.name ?? attributes.Name;
}

/** Runs the step that reads one edge or row, which `--skip-bad-rows` may pass over. */
export function asRow({ reading, options }: Pick<Document, 'reading' | 'options'>, step: () => void): void {
  try {
    step();
  } catch (error) {
    skipBadRow(reading, options, error);
  }
}

/** The same for a format with no lines, where an error names the item's place in its list. */
export function asItem(document: Document, noun: string, place: number, step: () => void): void {
  asRow(document, () => {
    try {
      step();
    } catch (error) {
      throw error instanceof InputError
        ? new InputError(`${noun} ${place}: ${error.message}`, { cause: error })
        : error;
    }
  });
}

/** Hands over each line that is not blank, trimmed, and pauses after each block. Returns the last line's number. */
export async function* eachLine(
  text: Chunks,
  take: (text: string, line: number) => void,
): AsyncGenerator<void, number> {
  let line = 0;
  for await (const block of textBlocks(text)) {
    for (const content of splitLines(block)) {
      const trimmed = content.trim();
      line++;
      if (trimmed !== '') take(trimmed, line);
    }
    yield;
  }
  return line;
}

export function endsEarly(line: number, inside: string): LineError {
  return new LineError(line, `the file ends inside ${inside}, so it may be truncated`);
}
