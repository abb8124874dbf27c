import type { IdTable } from '@cutstream/core/vertices';
import { counted, formatCount, quote, type Reading } from '../source';
import type { Tally } from './tally';

const PASSED_OVER = {
  refused: 'of refused traffic (--include refused counts it)',
  duplicate: 'that the other end also reported (--include duplicate counts them)',
  notFlow: 'that are no flows',
  filtered: 'that do not meet --where',
};

/** What was left out on purpose, in a sentence. */
export function describePassedOver({ passedOver = {} }: Reading): string | undefined {
  const parts = Object.entries(PASSED_OVER).flatMap(([reason, text]) => {
    const count = passedOver[reason as keyof typeof PASSED_OVER];
    return count
      ? `${counted(count, 'row')} ${count === 1 ? text.replace('are no flows', 'is no flow').replace('do not', 'does not') : text}`
      : [];
  });
  return parts.length > 0 ? `Passed over ${parts.join(', ')}.` : undefined;
}

/** What only the whole of a file shows. */
export function readingWarnings(reading: Reading, tally: Tally, ids: IdTable): string[] {
  const { skipped, unweighted = 0 } = reading;
  const warnings = [noEdges(reading, tally), ...idWarnings(ids)];
  if (skipped) {
    const shown = skipped.count > skipped.first.length ? `. The first ${skipped.first.length}` : '';
    warnings.push(
      `Skipped ${counted(skipped.count, 'bad row')}${shown}:${skipped.first.map((row) => `\n  ${row}`).join('')}`,
    );
  }
  if (unweighted > 0 && unweighted < tally.events - tally.deletes) {
    warnings.push(
      `Only some edges have a weight: ${formatCount(unweighted)} of ${formatCount(tally.events)} have none, and got ` +
        'the default. Pass --default-weight to say what they weigh.',
    );
  }
  return warnings.filter((warning) => warning !== undefined);
}

function noEdges({ passedOver, skipped }: Reading, { events, loops, weightless }: Tally): string | undefined {
  if (events === 0)
    return passedOver || skipped
      ? 'The input has no edges: every row was passed over or skipped.'
      : 'The input has no edges.';
  if (events > loops + weightless) return undefined;
  const cause =
    weightless === 0
      ? 'joins a vertex to itself. Check --source and --target'
      : `has the weight 0${loops > 0 ? ' or joins a vertex to itself' : ''}. Check --weight`;
  return `The input has no edges: ${events === 1 ? 'its one row' : `each of its ${formatCount(events)} rows`} ${cause}.`;
}

const [DOT, ZERO] = Buffer.from('.0');
const MISSING_MARKS = ['-', 'NA', 'NaN', 'nan', 'None', 'NULL', 'null', '\\N', '<NA>'];

/** pandas writes the integers of a column that has a gap as `2.0`, and many programs have a word for a gap. */
function idWarnings(ids: IdTable): string[] {
  const { bytes, offsets, size } = ids;
  const warnings: string[] = [];
  for (let vertex = 0; vertex < size; vertex++) {
    const end = offsets[vertex + 1];
    if (bytes[end - 1] !== ZERO || (bytes[end - 2] !== DOT && bytes[end - 2] !== ZERO)) continue;
    let dot = end - 2;
    while (dot > offsets[vertex] && bytes[dot] === ZERO) dot--;
    const whole = bytes[dot] === DOT ? /^(-?\d+)\.0+$/.exec(ids.name(vertex))?.[1] : undefined;
    if (whole === undefined || ids.find(whole) < 0) continue;
    warnings.push(
      `The ids ${quote(whole)} and ${quote(ids.name(vertex))} both occur, and were read as two vertices. If they are ` +
        'one, write the ids as integers, as pandas does after astype("Int64").',
    );
    break;
  }
  const mark = MISSING_MARKS.find((word) => ids.find(word) >= 0);
  if (mark !== undefined) {
    warnings.push(`${quote(mark)} was read as a vertex. If it stands for a missing value, remove those rows.`);
  }
  return warnings;
}
