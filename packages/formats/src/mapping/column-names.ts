/** Usual names, the likeliest first, in lower case and with nothing between their words. */
const SOURCES = 'source src from origin orig id1 sender start head tail parent caller client'.split(' ');
const TARGETS =
  'target dst dest destination to id2 tgt receiver recipient end tail head child callee server sink resp'.split(' ');
const WEIGHTS = [
  ...'weight weights bytes count counts flow flows value w wt octets capacity amount volume traffic'.split(' '),
  ...'trips packets frequency freq strength'.split(' '),
];
const TIMES = 'time timestamp ts datetime date unixtime unixts epoch t'.split(' ');

/** Last words of columns that hold vertices, where nothing marks one as the source. */
const THINGS = new Set([
  ...'id name node vertex user person friend follower followee employee manager author paper actor movie'.split(' '),
  ...'item product customer account gene protein drug disease page site host ip address station city country'.split(
    ' ',
  ),
]);

export interface EndColumns {
  source: number;
  target: number;
  /** How easily the names could be two ids: hardly, if they are used again (`client`), or among their like (`node1`). */
  kind: 'standard' | 'descriptive' | 'numbered';
}

/** `SrcIP`, `src_ip` and `Src IP` all give `src` and `ip`. */
export function wordsOf(name: string): string[] {
  const spaced = name
    .slice(0, 256)
    .replace(/(\p{Ll})(\p{Lu})/gu, '$1 $2')
    .replace(/(\p{L})(\d)/gu, '$1 $2');
  return spaced.toLowerCase().match(/[\p{L}\p{N}]+/gu) ?? [];
}

export function keyOf(name: string): string {
  return wordsOf(name).join('');
}

export function namesKindOfThing(name: string): boolean {
  return THINGS.has(wordsOf(name).at(-1) ?? '');
}

function firstOf(keys: string[], usual: string[], except = -1): number {
  for (const name of usual) {
    const column = keys.findIndex((key, index) => key === name && index !== except);
    if (column >= 0) return column;
  }
  return -1;
}

/** What remains of a name once one of `markers` is taken from its start or its end: `ip` for `src_ip`. */
function stemOf(name: string, markers: string[]): string | undefined {
  const words = wordsOf(name);
  const at = words.findIndex((word) => markers.includes(word));
  if (at >= 0) return words.toSpliced(at, 1).join('');
  const key = words.join('');
  const prefix = markers.find((marker) => marker.length >= 3 && key.startsWith(marker));
  return prefix && key.slice(prefix.length);
}

/** Two columns whose names differ only in a marker, and what remains of those names. */
interface ColumnPair {
  source: number;
  target: number;
  stem: string;
}

/** Those that name a thing come before those that describe it. */
function pairedColumns(names: string[], first: string[], second: string[]): ColumnPair[] {
  const stems = names.map((name) => stemOf(name, second));
  const pairs = names.flatMap((name, source) => {
    const stem = stemOf(name, first);
    if (stem === undefined || /(time|date|stamp|^(ed)?at|lat|lng|lon|itude)$/.test(stem)) return [];
    const target = stems.findIndex((other, column) => other === stem && column !== source);
    return target < 0 ? [] : { source, target, stem };
  });
  const rank = ({ stem }: ColumnPair): number => (namesId(stem) ? 0 : /(port|type|as|mac)$/.test(stem) ? 2 : 1);
  return pairs.sort((a, b) => rank(a) - rank(b));
}

export function namesId(stem: string): boolean {
  return /(^|id|ip|addr|address|node)$/.test(stem);
}

/** Such as `src_ip` and `dst_ip`. */
export function markedPairs(names: string[]): ColumnPair[] {
  return pairedColumns(names, SOURCES, TARGETS);
}

/** Such as `node1` and `node2`. */
export function numberedPairs(names: string[]): ColumnPair[] {
  return pairedColumns(names, ['1', 'a', 'u'], ['2', 'b', 'v']).filter(
    ({ source }) => !/^(\d*|a)$/.test(keyOf(names[source])),
  );
}

/** The two columns that have a whole usual name each. */
export function usualEnds(names: string[]): EndColumns | undefined {
  const keys = names.map(keyOf);
  const source = firstOf(keys, SOURCES);
  const target = firstOf(keys, TARGETS, source);
  // `start` and `end` are more often times, so they come after `src_ip` and `dst_ip`.
  if (source < 0 || target < 0 || keys[source] === 'start') return undefined;
  const standard = SOURCES.indexOf(keys[source]) < SOURCES.indexOf('id1');
  return { source, target, kind: standard ? 'standard' : keys[source] === 'id1' ? 'numbered' : 'descriptive' };
}

/** The likeliest ends by the names alone, which is enough to tell a header from a row. */
export function findEnds(names: string[]): EndColumns | undefined {
  const usual = usualEnds(names);
  if (usual) return usual;
  const marked = markedPairs(names).at(0);
  const pair = marked ?? numberedPairs(names).at(0);
  return pair && { source: pair.source, target: pair.target, kind: marked ? 'descriptive' : 'numbered' };
}

const lastPart = (path: string): string => path.slice(path.lastIndexOf('.') + 1);

/** The free columns with a usual name, and then those with one among their words, as in `Total bytes`. */
function namedLike(names: string[], usual: string[], taken: number[], wordsIn = wordsOf): number[] {
  const free = names.flatMap((name, column) =>
    taken.includes(column) ? [] : { column, key: keyOf(name), words: wordsIn(name) },
  );
  const whole = usual.flatMap((name) => free.filter(({ key }) => key === name));
  const partial = usual.flatMap((name) => free.filter(({ words }) => name.length > 2 && words.includes(name)));
  return [...new Set([...whole, ...partial])].map(({ column }) => column);
}

/** The usual name of a weight that is among a name's words. An object named `flow` says nothing of its fields. */
export function weightWordOf(name: string): string | undefined {
  return WEIGHTS.find((word) => weightWords(name).includes(word));
}

function weightWords(name: string): string[] {
  return [...wordsOf(name).filter((word) => word === 'bytes'), ...wordsOf(lastPart(name))];
}

export function isWeightName(name: string): boolean {
  return WEIGHTS.includes(keyOf(name));
}

export function weightColumns(names: string[], taken: number[]): number[] {
  const describesSomethingElse = (name: string): boolean =>
    wordsOf(name).some((word) => ['id', 'type', 'label', ...TIMES].includes(word));
  return namedLike(names, WEIGHTS, taken, weightWords).filter((column) => !describesSomethingElse(names[column]));
}

export function timeColumns(names: string[], taken: number[]): number[] {
  return namedLike(names, TIMES, taken);
}
