import { EventBatch, FIRST_ADDRESS_END } from '@cutstream/core/graph';
import fc from 'fast-check';
import { afterEach, expect, test, vi } from 'vitest';
import { compile, ROW_SCANNER } from '../../../../scripts/build-kernels';
import { ROW_SCANNER_BASE64 } from './compiled';
import type { RowLayout } from './layout';
import { NumericRows } from './numeric-rows';
import { RowParser } from './row-parser';
import { WordRows } from './word-rows';

afterEach(() => vi.restoreAllMocks());

function outcome(text: string, layout: RowLayout, takesAddresses = false) {
  const batch = Object.assign(new EventBatch(), { takesAddresses });
  const nameOf = (end: number) => {
    const address = batch.addresses[FIRST_ADDRESS_END - end];
    return end >= 0 ? batch.ids.name(end) : [24, 16, 8, 0].map((shift) => (address >>> shift) & 255).join('.');
  };
  try {
    const { lines, commentedRow, counts } = new RowParser(layout, batch).parse(Buffer.from(text), 1);
    const [sources, targets, ...rest] = (['sources', 'targets', 'weights', 'times', 'ops', 'origins'] as const).map(
      (column) => [...batch[column].subarray(0, batch.count)],
    );
    return {
      notes: [lines, commentedRow, counts?.unweighted],
      ids: takesAddresses ? undefined : batch.ids.names(),
      loops: sources.filter((source, row) => source === targets[row]).length,
      columns: [sources.map(nameOf), targets.map(nameOf), ...rest].map((column) => column.join()),
    };
  } catch (error) {
    return { error: String(error) };
  }
}

function generalOutcome(text: string, layout: RowLayout, takesAddresses = false) {
  for (const way of [NumericRows, WordRows]) vi.spyOn(way, 'suits').mockReturnValue(false);
  const result = outcome(text, layout, takesAddresses);
  vi.restoreAllMocks();
  return result;
}

const plain = { source: 0, target: 1, weight: 2, time: -1, op: -1, width: 3, decimal: 'point' } as const;
const LAYOUTS: Omit<RowLayout, 'delimiter'>[] = [
  plain,
  { ...plain, weight: -1, width: 2, header: ['src', 'dst'] },
  { ...plain, width: 4, defaultWeight: 2, guardedFormulas: true },
  { ...plain, source: 2, weight: 0, time: 3, width: 4, decimal: 'comma', markedRows: 'likely edges' },
  { ...plain, source: 3, weight: 4, width: 6 },
  { ...plain, header: ['1', '2', '3'] },
  { ...plain, dashIsAbsent: true, naIsAbsent: true },
  { ...plain, bipartite: true },
  { ...plain, numbering: { format: 'Matrix Market', sources: 40, targets: 40 } },
];
const ODD_CELLS = [
  ...[
    '1.2.3',
    '1.2.3.4.5',
    '1.2.3.',
    '.1.2.3',
    '1..2.3',
    '1.02.3.4',
    '1.2.3.256',
    '1.2.3.1000',
    '1.2.3.4/8',
    '1.2.3.a',
  ],
  ...[
    '123456789',
    '999999999999999',
    '9007199254740993',
    '2026-01-01T00:00:00Z',
    'y'.repeat(16),
    'y'.repeat(32),
    '1\r2',
  ],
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
  const part = fc.constantFrom(0, 7, 10, 99, 100, 255);
  const address = fc.tuple(part, part, fc.constant(0), part).map((parts) => parts.join('.'));
  const ids = [number, address, fc.oneof(number, word), fc.oneof(number, address)];
  const property = fc.property(
    fc.constantFrom(...LAYOUTS),
    fc.constantFrom(' ', '\t', ',', ';', '|', '.'),
    fc.constantFrom('\n', '\r\n'),
    fc.oneof(...ids.map((id) => fc.array(fc.tuple(id, id, number), { minLength: 12 }))),
    fc.array(fc.tuple(fc.nat(), fc.nat(6), fc.constantFrom(...ODD_CELLS)), { maxLength: 2 }),
    fc.boolean(),
    (shape, gap, end, edges, changes, takesAddresses) => {
      const layout = { ...shape, delimiter: gap.charCodeAt(0) };
      const rows = edges.map(([u, v, weight]) =>
        Object.assign(new Array<string>(layout.width).fill(weight), { [layout.source]: u, [layout.target]: v }),
      );
      for (const [row, cell, text] of changes) rows[row % rows.length][cell % (layout.width + 1)] = text;
      const text = rows.map((row) => row.join(gap) + end).join('');
      expect(outcome(text, layout, takesAddresses)).toEqual(generalOutcome(text, layout, takesAddresses));
    },
  );
  fc.assert(property, { seed: 1, numRuns: 5000 });
});

test.each([
  ['numbers', NumericRows, (vertex: number) => `${vertex}`],
  ['addresses', NumericRows, (vertex: number) => `${vertex % 251}.${vertex % 7}.${vertex >> 8}.${vertex & 255}`],
  ['words', WordRows, (vertex: number) => `host-${vertex}`],
])('%s pass through many windows, and none is left to the general way', (_, way, id) => {
  const layout = { ...plain, delimiter: 9 };
  const text = Array.from(
    { length: 30_000 },
    (_, row) => `${id(row % 9000)}\t${id((7 * row) % 9001)}\t${row ** 3}\n`,
  ).join('');
  const expected = generalOutcome(text, layout, true);
  const parse = vi.spyOn(way.prototype, 'parse');
  expect(outcome(text, layout, true)).toEqual(expected);
  expect(parse.mock.results).toEqual([{ type: 'return', value: text.length }]);
});

test('a repeated header among words is skipped', () => {
  const layout = { ...LAYOUTS[1], delimiter: 9 };
  expect(outcome('a\tb\nSRC\tdst\nsrv\tb\n', layout).ids).toEqual(['a', 'b', 'srv']);
});

test('the compiled scanner is that of the source', async () => {
  expect(await compile(ROW_SCANNER)).toBe(ROW_SCANNER_BASE64);
});

test.each(['7', '10.0.0.7'])('no odd cell among ids like %s is read wrongly', (id) => {
  const layout = { ...plain, delimiter: 44, width: 4 };
  const row = [id, id, '5', 'tcp'];
  for (const text of ODD_CELLS) {
    for (const cell of row.keys()) {
      const rows = [row, row.with(cell, text), row].map((cells) => `${cells.join()}\n`).join('');
      expect(outcome(rows, layout, true)).toEqual(generalOutcome(rows, layout, true));
    }
  }
});
