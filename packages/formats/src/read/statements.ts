import { parseFolding } from '@cutstream/core/fold';
import { InputError } from '@cutstream/core/primitives';
import { addLabel, type Statements } from '../documents';
import { groupingOf, isObject, numberOfValue } from '../mapping';
import {
  type Annotations,
  formatCount,
  type InputFormat,
  LABEL_COMMENT,
  NOTE_COMMENT,
  NOTE_VERSION,
  type Reading,
  type ReadOptions,
} from '../source';
import { preambleOf } from '../tables';

const GUARANTEES = ['exact', 'proven', 'certified', 'estimated'] as const;

/** Adds what the comments and the first lines of a table state. */
export function addTableStatements(statements: Statements, format: InputFormat, head: Buffer): void {
  const start = head.toString('latin1', 0, 1 << 16);
  if (format === 'dimacs') statements.isDirected = /^a\s/m.test(start);
  // KONECT and SNAP.
  if (format === 'edges') statements.isDirected = /^(%\s*asym\s|#\s*Directed graph)/.test(start);
  if (format !== 'mtx' || !head.includes('%cutstream-')) return;
  const { comments } = preambleOf(head, /^%/);
  const after = (mark: string): string[] =>
    comments.filter((text) => text.startsWith(mark)).map((text) => text.slice(mark.length));
  statements.note = after(NOTE_COMMENT).join('') || undefined;
  for (const text of after(LABEL_COMMENT)) {
    const pair = decoded(text);
    if (!Array.isArray(pair)) throw new InputError(`a ${LABEL_COMMENT}comment is damaged. Mend or delete it`);
    addLabel(statements, String(pair[0]), pair[1]);
  }
}

/** What still holds of a file's statements for the graph that was read from it. Warns of the rest. */
export function annotationsOf(
  { labels, isDirected, note }: Statements,
  options: ReadOptions,
  reading: Reading,
): Annotations {
  if (isDirected && options.duplicates === undefined && reading.events > 0) {
    reading.warnings.push(
      'The graph is directed, and the direction was dropped: a cut counts what crosses it either way. ' +
        'Pass --duplicates sum to end this warning.',
    );
  }
  return { ...(labels.size > 0 && { labels }), ...(note !== undefined && noteAnnotations(note, options, reading)) };
}

function noteAnnotations(stored: unknown, options: ReadOptions, reading: Reading): Annotations {
  // The parser of documents gives a fraction as its text.
  const note = typeof stored === 'string' ? decoded(stored) : withNumbers(stored);
  const refuse = (cause: string): InputError =>
    new InputError(`the file's "cutstream" note on its error ${cause}`, { code: 'BAD_STATE' });
  const damaged = 'is damaged. Write the file again, or delete the note and pass --input-error';
  if (!isObject(note) || typeof note.edges !== 'number' || typeof note.version !== 'number') throw refuse(damaged);
  if (note.version !== NOTE_VERSION) throw refuse(`has the version ${note.version}. Read it with a later release`);
  const { error, edges } = note;
  const guarantee = GUARANTEES.find((name) => name === note.guarantee);
  const hasBound = typeof error === 'number' && error >= 0 && error < Infinity && guarantee !== undefined;
  if (!hasBound && (error ?? note.guarantee) !== undefined) throw refuse(damaged);

  const isReweighted = (options.weight ?? 'weight') !== 'weight' || options.bipartite;
  if (edges !== reading.events || isReweighted) {
    const change = isReweighted
      ? 'its weights or ends were read otherwise'
      : `${formatCount(reading.events)} were read`;
    reading.warnings.push(
      `The file was written as a sparsifier of ${formatCount(edges)} edges, but ${change}. ` +
        'Its error and roll-up no longer apply, and answers are about the edges as read.',
    );
    return {};
  }
  // Grouping merges vertices, which keeps every cut's error, but not the meaning of a folded vertex.
  if (note.folding !== undefined && groupingOf(options))
    throw new InputError('the file is rolled up, so its vertices cannot be grouped again. Group the original input');
  return {
    ...(hasBound && { bound: { error, guarantee } }),
    ...(note.folding !== undefined && { folding: parseFolding(note.folding) }),
  };
}

function decoded(text: string): unknown {
  try {
    return JSON.parse(text);
  } catch {
    return undefined;
  }
}

function withNumbers(note: unknown): unknown {
  const numeric = ['error', 'unseen', 'missed', 'volume', 'inside'];
  return JSON.parse(JSON.stringify(note), (key, value: unknown) =>
    numeric.includes(key) ? numberOfValue(value) : value,
  );
}
