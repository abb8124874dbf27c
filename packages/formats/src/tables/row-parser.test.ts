import { EventBatch } from '@cutstream/core/graph';
import fc from 'fast-check';
import { afterEach, expect, test, vi } from 'vitest';
import type { RowLayout } from './layout';
import { NumberRows } from './number-rows';
import { RowParser } from './row-parser';
import { WordRows } from './word-rows';

afterEach(() => vi.restoreAllMocks());

function outcome(text: string, layout: RowLayout) {
  const batch = new EventBatch();
  try {
    const { lines, commentedRow, counts } = new RowParser(layout, batch).parse(Buffer.from(text), 1);
    const notes = [lines, commentedRow, counts?.unweighted];
    const columns = [batch.sources, batch.targets, batch.weights, batch.times, batch.ops, batch.origins];
    return { notes, ids: batch.ids.names(), columns: columns.map((column) => column.slice(0, batch.count).join()) };
  } catch (error) {
    return { error: String(error) };
  }
}

function generalOutcome(text: string, layout: RowLayout) {
  for (const way of [NumberRows, WordRows]) vi.spyOn(way, 'suits').mockReturnValue(false);
  const result = outcome(text, layout);
  vi.restoreAllMocks();
  return result;
}

const plain = { source: 0, target: 1, weight: 2, time: -1, op: -1, width: 3, decimal: 'point' } as const;
const LAYOUTS: Omit<RowLayout, 'delimiter'>[] = [
  plain,
  { ...plain, weight: -1, width: 2, header: ['src', 'dst'] },
  { ...plain, width: 4, defaultWeight: 2, guardedFormulas: true },
  { ...plain, source: 2, weight: 0, time: 3, width: 4, decimal: 'comma', markedRows: 'likely edges' },
  { ...plain, dashIsAbsent: true, naIsAbsent: true },
  { ...plain, bipartite: true },
  { ...plain, numbering: { format: 'Matrix Market', sources: 40, targets: 40 } },
];
const ODD_CELLS = [
  ...['""', '" a,b "', '"-"', '"\'=1"', '"a""b"', '"a" ', '"src"', ' a', 'a '],
  ...['', ' ', '0', '00', '007', '9999999', '12345678', '4294967297', '0.5', '1,5', '1e3', '-1', 'src', 'SRC', 'dst'],
  ...[
    '-',
    'NA',
    '(1, 2)',
    '#a',
    '%',
    "'=1",
    '"1"',
    '"a',
    'a"b',
    '{}',
    'a b',
    'é',
    '\ufeff1',
    '\0',
    '\r',
    '\t',
    'x'.repeat(5000),
  ],
];

test('the fast ways read every row as the general one does', () => {
  const number = fc.integer({ min: 1, max: 40 }).map(String);
  const word = fc.nat(20).map((length) => '10.200.200.200.1/path'.slice(0, length + 1));
  const property = fc.property(
    fc.constantFrom(...LAYOUTS),
    fc.constantFrom(' ', '\t', ',', ';'),
    fc.constantFrom('\n', '\r\n'),
    fc.oneof(...[number, fc.oneof(number, word)].map((id) => fc.array(fc.tuple(id, id, number), { minLength: 12 }))),
    fc.array(fc.tuple(fc.nat(), fc.nat(4), fc.constantFrom(...ODD_CELLS)), { maxLength: 2 }),
    (shape, gap, end, edges, changes) => {
      const layout = { ...shape, delimiter: gap.charCodeAt(0) };
      const rows = edges.map(([u, v, weight]) =>
        Object.assign(new Array<string>(layout.width).fill(weight), { [layout.source]: u, [layout.target]: v }),
      );
      for (const [row, cell, text] of changes) rows[row % rows.length][cell % (layout.width + 1)] = text;
      const text = rows.map((row) => row.join(gap) + end).join('');
      expect(outcome(text, layout)).toEqual(generalOutcome(text, layout));
    },
  );
  fc.assert(property, { seed: 1, numRuns: 3000 });
});

test.each([
  ['numbers', NumberRows, (vertex: number) => `${vertex}`],
  ['addresses', WordRows, (vertex: number) => `10.${vertex % 7}.${vertex >> 8}.${vertex & 255}`],
])('%s pass through many windows, and none is left to the general way', (_, way, id) => {
  const layout = { ...plain, delimiter: 9 };
  const text = Array.from({ length: 30_000 }, (_, row) => `${id(row % 9000)}\t${id((7 * row) % 9001)}\t${row}\n`).join(
    '',
  );
  const expected = generalOutcome(text, layout);
  const parse = vi.spyOn(way.prototype, 'parse');
  expect(outcome(text, layout)).toEqual(expected);
  expect(parse.mock.results).toEqual([{ type: 'return', value: text.length }]);
});

test('a repeated header among words is skipped', () => {
  const layout = { ...LAYOUTS[1], delimiter: 9 };
  expect(outcome('a\tb\nSRC\tdst\nsrv\tb\n', layout).ids).toEqual(['a', 'b', 'srv']);
});
