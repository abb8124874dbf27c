/** Usual names, the likeliest first, in lower case and with nothing between their words. */
const SOURCES = 'source src from origin orig id1 sender start head tail parent caller client'.split(' ');
const TARGETS =
  'target dst dest destination to id2 tgt receiver recipient end tail head child callee server sink'.split(' ');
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

export interface Ends {
  source: number;
  target: number;
  /** How easily the names could be two ids: hardly, if they are used again (`client`), or among their like (`node1`). */
  kind: 'standard' | 'descriptive' | 'numbered';
}

/** `SrcIP`, `src_ip` and `Src IP` all give `src` and `ip`. */
function wordsOf(name: string): string[] {
  const spaced = name.replace(/(\p{Ll})(\p{Lu})/gu, '$1 $2').replace(/(\p{L})(\d)/gu, '$1 $2');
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

/** Two columns that differ only in a marker. Those that name a thing win over those that describe it. */
function pairedColumns(names: string[], first: string[], second: string[]): [number, number] | undefined {
  const stems = names.map((name) => stemOf(name, second));
  const pairs = names.flatMap((name, source) => {
    const stem = stemOf(name, first);
    const target = stems.findIndex((other, column) => other === stem && column !== source);
    if (stem === undefined || target < 0 || /(time|date|stamp|^(ed)?at|lat|lng|lon|itude)$/.test(stem)) return [];
    const rank = /(^|id|ip|addr|address|node)$/.test(stem) ? 0 : /(port|type|as|mac)$/.test(stem) ? 2 : 1;
    return [{ source, target, rank }];
  });
  const best = pairs.sort((a, b) => a.rank - b.rank).at(0);
  return best && [best.source, best.target];
}

export function findEnds(names: string[]): Ends | undefined {
  const keys = names.map(keyOf);
  const source = firstOf(keys, SOURCES);
  const target = firstOf(keys, TARGETS, source);
  const exact = source >= 0 && target >= 0;
  // `start` and `end` are more often times, so they come after `src_ip` and `dst_ip`.
  if (exact && keys[source] !== 'start') {
    const standard = SOURCES.indexOf(keys[source]) < SOURCES.indexOf('id1');
    return { source, target, kind: standard ? 'standard' : keys[source] === 'id1' ? 'numbered' : 'descriptive' };
  }
  const marked = pairedColumns(names, SOURCES, TARGETS);
  if (marked) return { source: marked[0], target: marked[1], kind: 'descriptive' };
  const numbered = pairedColumns(names, ['1', 'a', 'u'], ['2', 'b', 'v']);
  if (!numbered || /^(\d*|a)$/.test(keys[numbered[0]])) return undefined;
  return { source: numbered[0], target: numbered[1], kind: 'numbered' };
}

/** The free columns with a usual name, and then those with one among their words, as in `Total bytes`. */
function namedLike(names: string[], usual: string[], taken: number[]): number[] {
  const free = names.map((_, column) => column).filter((column) => !taken.includes(column));
  const whole = usual.flatMap((name) => free.filter((column) => keyOf(names[column]) === name));
  const partial = usual.flatMap((name) =>
    free.filter((column) => name.length > 2 && wordsOf(names[column]).includes(name)),
  );
  return [...new Set([...whole, ...partial])];
}

export function weightColumns(names: string[], taken: number[]): number[] {
  const describesSomethingElse = (name: string): boolean =>
    wordsOf(name).some((word) => ['id', 'type', 'label', ...TIMES].includes(word));
  return namedLike(names, WEIGHTS, taken).filter((column) => !describesSomethingElse(names[column]));
}

export function timeColumns(names: string[], taken: number[]): number[] {
  return namedLike(names, TIMES, taken);
}
