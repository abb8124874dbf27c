import { InputError, MAX_ID_BYTES } from '@cutstream/core/primitives';
import { type GroupRule, type Groups, groupsOf } from '@cutstream/core/vertices';
import { asUtf8, atLine, Cells, counted, type FileInput, inFile, LineError, nameOf, openBytes, SPACE } from '../source';
import { findGroupColumns } from './group-columns';

/** A table of every routed network has about a million rows, and a fifth of this size. */
const MAX_BYTES = 256 << 20;
const SAMPLE_ROWS = 200;
const COMMENT = /^\s*([#;]|$)/;

export interface GroupsReading {
  groups: Groups;
  rules: GroupRule[];
  /** Which columns were read, and how many groups they gave. */
  description: string;
}

/** Reads a CSV of networks, prefixes or ids and the names of their groups. `column` chooses the names' column. */
export async function readGroups(input: FileInput, column?: string): Promise<GroupsReading> {
  try {
    return parseGroups(await textOf(input), column);
  } catch (error) {
    throw inFile(nameOf(input), error);
  }
}

async function textOf(input: FileInput): Promise<Buffer> {
  const chunks: Buffer[] = [];
  let size = 0;
  for await (const chunk of await asUtf8(await openBytes(input, { read: 0 }), undefined, [])) {
    if ((size += chunk.length) > MAX_BYTES) {
      throw new InputError(`a table of groups may have at most ${MAX_BYTES >> 20} MiB`, { code: 'LIMIT_EXCEEDED' });
    }
    chunks.push(Buffer.from(chunk));
  }
  return Buffer.concat(chunks);
}

function parseGroups(text: Buffer, column?: string): GroupsReading {
  const sample: string[][] = [];
  for (const { cells } of rowsOf(text)) if (sample.push(cells) === SAMPLE_ROWS) break;
  if (sample.length === 0) throw new InputError('the table of groups is empty');
  const columns = findGroupColumns(sample, column);
  const rules: GroupRule[] = [];
  let [lastLine, unnamed] = [0, 0];
  function* readRules(): Generator<GroupRule> {
    let isHeader = columns.hasHeader;
    for (const { cells, line } of rowsOf(text)) {
      lastLine = line;
      const rule = [columns.patternOf(cells), cells[columns.name] ?? ''] as const;
      if (isHeader) isHeader = false;
      else if (rule[0] === '') throw new InputError('this row has no network, prefix or id');
      else if (cells.length <= columns.name) throw new InputError('this row has no cell for the name of its group');
      else if (Buffer.byteLength(rule[1]) > MAX_ID_BYTES) throw new InputError(`a name has over ${MAX_ID_BYTES} bytes`);
      else if (rule[1] === '') unnamed++;
      else yield rules[rules.push(rule) - 1];
    }
  }
  let groups: Groups;
  try {
    groups = groupsOf(readRules());
  } catch (error) {
    throw error instanceof LineError ? error : atLine(lastLine, error);
  }
  if (rules.length === 0) throw new InputError(`no row names a group, reading ${columns.description}`);
  const passedOver = unnamed > 0 ? `; passed over ${counted(unnamed, 'row')} with no name` : '';
  const counts = `${counted(groups.names.length, 'group')} in ${counted(rules.length, 'row')}`;
  return { groups, rules, description: `${columns.description}, ${counts}${passedOver}` };
}

function* rowsOf(text: Buffer): Generator<{ cells: string[]; line: number }> {
  const splitter = new Cells(delimiterOf(text));
  for (let at = 0, line = 1; at < text.length; line += splitter.lines) {
    const start = at;
    at = splitter.split(text, at);
    if (COMMENT.test(text.toString('utf8', start, at)) || splitter.filled() === 0) continue;
    if (splitter.unclosed) throw new LineError(line, 'a quote is never closed');
    yield { cells: splitter.texts(), line };
  }
}

/** The first separator of the first row, since a later cell may be a name that holds another. */
function delimiterOf(text: Buffer): number {
  const lines = text.toString('utf8', 0, 1 << 16).split(/[\r\n]/);
  const first = (lines.find((line) => !COMMENT.test(line)) ?? '').replace(/"[^"]*"/g, '');
  const found = /[\t,;|]/.exec(first);
  return found ? found[0].charCodeAt(0) : SPACE;
}
