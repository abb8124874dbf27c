import {
  isWeightName,
  keyOf,
  markedPairs,
  namesId,
  namesKindOfThing,
  numberedPairs,
  usualEnds,
  weightColumns,
  weightWordOf,
  wordsOf,
} from './column-names';
import { isObject, numberOfValue, shown } from './values';

/** The first rows of a table or the first records of a file, by column. Absent values are left out. */
export interface ColumnSamples {
  names: string[];
  cellsOf: (column: number) => string[];
  hasNumbers: (column: number) => boolean;
}

type CellKind = 'address' | 'integer' | 'decimal' | 'date' | 'word';

const ADDRESS = /^(\d{1,3}(\.\d{1,3}){3}|(?!(\w\w:){5}\w\w$)[\da-f]{0,4}(:[\da-f]{0,4}){2,7}(\.\d+){0,3})(\/\d+)?$/i;

function cellKind(cell: string): CellKind {
  if (/^[+-]?\d+(\.0)?$/.test(cell)) return 'integer';
  if (/^(\d{4}[-/]\d\d[-/]\d\d|\d\d?[./]\d\d?[./]\d{4}|\d\d:\d\d:\d\d(\.|$))/.test(cell)) return 'date';
  if (ADDRESS.test(cell)) return 'address';
  return Number.isNaN(numberOfValue(cell)) ? 'word' : 'decimal';
}

/** What most of a column's cells are. */
export function kindOf(cells: string[]): CellKind | undefined {
  const counts = new Map<CellKind, number>();
  for (const kind of cells.slice(0, 200).map(cellKind)) counts.set(kind, (counts.get(kind) ?? 0) + 1);
  return [...counts].sort((a, b) => b[1] - a[1]).at(0)?.[0];
}

/** Whether two columns could hold vertices of one graph: they share a value or a kind, and are not both constant. */
export function lookAlike(a: string[], b: string[]): boolean {
  const [left, right] = [new Set(a), new Set(b)];
  if (a.length > 2 && left.size === 1 && right.size === 1 && a[0] === b[0]) return false;
  return kindOf(a) === kindOf(b) || b.some((cell) => left.has(cell));
}

/** The columns, among these, that hold addresses. Exporters fill a next hop that they do not know with zeros. */
export function addressColumns({ cellsOf }: Pick<ColumnSamples, 'cellsOf'>, columns: number[]): number[] {
  return columns.filter(
    (column) => kindOf(cellsOf(column)) === 'address' && cellsOf(column).some((cell) => /[1-9a-f]/i.test(cell)),
  );
}

/** Numbers under such a name describe an end, and are not the end. */
const MEASURE =
  /(port|^id?p|type|bytes|octets|pkts|packets|count|len|length|size|tos|ttl|mask|vlan|flags|load|rate|^[xyz])$/;

/** The two ends, if names or values leave little doubt. `byValues` is true when only the values told. */
export function chooseEnds(samples: ColumnSamples): { source: number; target: number; byValues?: boolean } | undefined {
  const { names, cellsOf } = samples;
  const kinds = ({ source, target }: { source: number; target: number }): string =>
    [source, target].map((end) => kindOf(cellsOf(end))).join();
  const areAlike = ({ source, target }: { source: number; target: number }): boolean =>
    lookAlike(cellsOf(source), cellsOf(target));
  const marked = markedPairs(names);
  const ids = marked.find(({ stem }) => stem !== '' && namesId(stem));
  const usual = usualEnds(names) ?? marked.find(({ stem }) => stem === '');
  // `from` and `to` may be dates, and `source` the sensor that wrote the row.
  if (usual && !(ids && (kinds(usual) === 'date,date' || !areAlike(usual) || keyOf(names[usual.source]) === 'start')))
    return usual;
  const addresses = addressColumns(samples, [...names.keys()]);
  const isMeasure = (pair: (typeof marked)[number]): boolean =>
    MEASURE.test(pair.stem) && !kinds(pair).includes('word');
  const named =
    ids ??
    marked.find(
      (pair) => !isMeasure(pair) && areAlike(pair) && !(addresses.length >= 2 && kinds(pair) === 'integer,integer'),
    );
  if (named) return named;
  const numbered = numberedPairs(names).find((pair) => {
    const isThing = namesId(pair.stem) || namesKindOfThing(pair.stem);
    const targets = new Set(cellsOf(pair.target));
    const overlaps = addresses.length < 2 && cellsOf(pair.source).some((cell) => targets.has(cell));
    return areAlike(pair) && !isMeasure(pair) && (isThing || names.length <= 3 || overlaps);
  });
  if (numbered) return numbered;
  return addresses.length === 2 ? { source: addresses[0], target: addresses[1], byValues: true } : undefined;
}

/** Words that also stand in the names of many numbers that are no weight, as in `syn_flag_count`. */
const VAGUE = ['count', 'counts', 'flow', 'flows', 'value'];
/** Words that leave the meaning of a weight's name as it is. */
const NEUTRAL = ['total', 'tot', 'sum', 'num', 'number', 'of', 'n', 'edge', 'link', 'attributes', 'data', 'properties'];
/** Words of a figure that does not add up. */
const NOT_ADDITIVE = [
  'avg',
  'average',
  'mean',
  'min',
  'max',
  'std',
  'ratio',
  'flag',
  'missed',
  'dropped',
  'drop',
  'lost',
];
const DIRECTIONS =
  /^(in|out|sent|received|recv|rcvd|tx|rx|up|down|fwd|bwd|rev|orig|resp|src|dst|source|destination|to|client|server|toclient|toserver)$/;

interface WeightChoice {
  /** The weight, if one column is it beyond much doubt. */
  column?: number;
  /** Else the columns that are named somewhat like one. */
  candidates: number[];
  /** The candidates are the two directions of one count. */
  areDirections?: boolean;
}

export function chooseWeight({ names, hasNumbers }: ColumnSamples, taken: number[]): WeightChoice {
  const named = weightColumns(names, taken).filter((column) => hasNumbers(column) || keyOf(names[column]) === 'weight');
  if (named.length === 0) return { candidates: [] };
  if (isWeightName(names[named[0]])) return { column: named[0], candidates: [] };
  const otherWords = (column: number): string[] =>
    wordsOf(names[column]).filter((word) => word !== weightWordOf(names[column]));
  const additive = named.filter((column) => !otherWords(column).some((word) => NOT_ADDITIVE.includes(word)));
  const word = additive.length > 0 ? weightWordOf(names[additive[0]])! : '';
  const best = additive.filter((column) => weightWordOf(names[column]) === word);
  const plain = best.filter((column) => otherWords(column).every((other) => NEUTRAL.includes(other)));
  const numeric = names.filter((name, column) => name !== '' && !taken.includes(column) && hasNumbers(column));
  if (plain.length === 1) return { column: plain[0], candidates: [] };
  if (best.length === 1 && !VAGUE.includes(word)) return { column: best[0], candidates: [] };
  if (named.length === 1 && numeric.length === 1 && !otherWords(named[0]).includes('flag'))
    return { column: named[0], candidates: [] };
  const areDirections =
    best.length === 2 && best.every((column) => otherWords(column).some((other) => DIRECTIONS.test(other)));
  return { candidates: areDirections ? best : named, areDirections };
}

/** A user's name as one word of a command. */
export function shellWord(text: string): string {
  const short = text.slice(0, 200).replace(/\p{Cc}/gu, '?');
  if (/^[\w.+,:@=-]+$/.test(short)) return short;
  return /["$`\\!]/.test(short) ? `'${short.replaceAll("'", "'\\''")}'` : `"${short}"`;
}

/** Columns with a value or two of each, for a message. */
export function listColumns({ names, cellsOf }: Pick<ColumnSamples, 'names' | 'cellsOf'>, columns: number[]): string {
  const described = columns.slice(0, 24).map((column) => {
    const examples = [...new Set(cellsOf(column).slice(0, 50))].slice(0, 2);
    const label = names[column] ? shown(names[column]) : `column ${column + 1}`;
    return examples.length > 0
      ? `${label} (${examples.map((cell) => (/^[\w.:/+-]{1,40}$/.test(cell) ? cell : shown(cell))).join(', ')})`
      : label;
  });
  return described.join(', ') + (columns.length > 24 ? ` and ${columns.length - 24} more` : '');
}

/** Why no weight was chosen among several, and how to choose. */
export function weightQuestion(samples: ColumnSamples, { candidates, areDirections }: WeightChoice): string {
  const sum = shellWord(candidates.map((column) => samples.names[column]).join('+'));
  const numeric = [...samples.names.keys()].filter(
    (column) => candidates.includes(column) || samples.hasNumbers(column),
  );
  const advice = areDirections
    ? `Pass --weight ${sum} to count both directions, or name one`
    : 'Pass --weight with a name or a sum such as a+b, or --weight none if each row counts as 1';
  const listed = areDirections ? candidates : [...new Set([...candidates, ...numeric])];
  return `which is the weight? ${advice}. The candidates are ${listColumns(samples, listed)}`;
}

/** What is worth saying of a weight that the reader chose, or of having none. */
export function weightWarnings(
  samples: ColumnSamples,
  taken: number[],
  weight: number | undefined,
  noun: 'column' | 'field',
): string[] {
  const { names, hasNumbers, cellsOf } = samples;
  const unused = [...names.keys()].filter(
    (column) => names[column] !== '' && column !== weight && !taken.includes(column) && hasNumbers(column),
  );
  if (weight === undefined) {
    if (unused.length === 0) return [];
    const use =
      unused.length === 1
        ? `--weight "${shellWord(names[unused[0]]).replace(/^"(.*)"$/, '$1')}"`.replace(/"('.*')"/, '$1')
        : `--weight with one of ${listColumns(samples, unused)}`;
    return [
      `No ${noun} is named like a weight, so every ${noun === 'column' ? 'row' : 'record'} counts as 1. To use one, pass ${use}.`,
    ];
  }
  const rate = unused.find(
    (column) =>
      /^sampl(ing|e)(rate|interval)?$/.test(keyOf(names[column])) && cellsOf(column).some((cell) => Number(cell) > 1),
  );
  if (rate === undefined) return [];
  const product = shellWord(`${names[weight]}*${names[rate]}`);
  return [`${shown(names[rate])} was not applied to the weights. If the flows are sampled, pass --weight ${product}.`];
}

/** The fields of records that hold single values, as columns. */
export function samplesOfFields(fields: Map<string, unknown[]>): ColumnSamples {
  const leaves = [...fields].filter(
    ([name, values]) => !name.includes(',') && !values.some((value) => isObject(value) || Array.isArray(value)),
  );
  const cells = leaves.map(([, values]) =>
    values
      .filter((value) => value !== null && value !== undefined)
      .map((value: unknown) => (value instanceof Date ? '2000-01-01' : String(value).slice(0, 256)))
      .filter((cell) => cell !== '' && cell !== '-'),
  );
  return {
    names: leaves.map(([name]) => name),
    cellsOf: (column) => cells[column],
    hasNumbers: (column) => cells[column].some((cell) => !Number.isNaN(numberOfValue(cell))),
  };
}
