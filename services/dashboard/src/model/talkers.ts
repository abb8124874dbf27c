import { PairTable } from '@cutstream/core/graph';
import { identity } from '@cutstream/core/primitives';
import type { Period } from '@cutstream/formats/page';
import type { Level } from './level';
import { heaviestOf, type ShownGraph, type FetchedVersion } from './network';
import { networkAround, termOfPrefix, type Width } from './prefixes';
import { type Named, typedForm } from './terms';

/** What one row of a table stands for: a vertex, a network, or a part of the picture. */
export type RowKind = 'hosts' | 'networks' | 'parts';

/** Some sets of vertices that do not overlap. */
interface Rows {
  rows: Named[];
  /** For each vertex in the table, its row or −1. */
  rowOf: Int32Array;
  width: Width;
}

/** The rows' weights in one version. */
export interface RowWeights {
  period: Period;
  /** For each row, the weight of all with at least one end in it; null if a roll-up folded it away. */
  traffic: (number | null)[];
  /** The weight between each two rows. The diagonal has the weight inside one. */
  matrix: number[][];
}

export interface TalkersRequest {
  kind: RowKind;
  /** Unset, it is medium, unless that gives one row or rows that show little of the weight. */
  width?: Width;
  limit: number;
  /** Chooses the ends of the heaviest pairs, which fill a matrix better than the heaviest rows do. */
  byPairs: boolean;
  /** Past versions that the model holds. */
  times: number[];
  baseline?: number;
}

export interface Talkers {
  rows: Named[];
  width: Width;
  shown: RowWeights;
  baseline?: RowWeights;
  /** Oldest first, and ending with `shown`. */
  trend: RowWeights[];
}

const GOOD_SHARE = 0.2;

export function heaviestRows(network: ShownGraph, level: Level, request: TalkersRequest): Rows {
  if (request.width !== undefined || request.kind !== 'networks')
    return rowsAt(network, level, request, request.width ?? 'medium');
  const rows = rowsAt(network, level, request, 'medium');
  const { traffic, matrix } = weighRows(rows, network);
  const weights = request.byPairs ? matrix.flatMap((cells, row) => cells.slice(row)) : traffic;
  const covered = weights.reduce((sum: number, weight) => sum + (weight ?? 0), 0);
  if (rows.rows.length === 1) return rowsAt(network, level, request, 'narrow');
  return covered >= GOOD_SHARE * network.period.totalWeight ? rows : rowsAt(network, level, request, 'wide');
}

function rowsAt(network: ShownGraph, level: Level, { kind, limit, byPairs }: TalkersRequest, width: Width): Rows {
  const { setOf, describe } = setsOf(network, level, kind, width);
  const count = network.vertices.reduce((most, vertex) => Math.max(most, setOf[vertex] + 1), 0);
  const traffic = trafficOf(network, setOf, count);
  const isBin = (set: number): number => Number(kind === 'parts' && level.parts[set].isBin);
  const heaviest = heaviestOf(
    identity(count).filter((set) => traffic[set] > 0),
    traffic,
    limit,
  );
  const chosen = [...new Set([...(byPairs ? endsOfHeaviestPairs(network, setOf, limit) : []), ...heaviest])]
    .slice(0, limit)
    .sort((a, b) => isBin(a) - isBin(b) || traffic[b] - traffic[a]);
  const places = new Map(chosen.map((set, row) => [set, row]));
  return { rows: chosen.map(describe), rowOf: setOf.map((set) => places.get(set) ?? -1), width };
}

function endsOfHeaviestPairs(
  { graph: { sources, targets, weights } }: ShownGraph,
  setOf: Int32Array,
  limit: number,
): number[] {
  const pairs = new PairTable();
  for (let edge = 0; edge < weights.length; edge++) {
    const one = setOf[sources[edge]];
    const other = setOf[targets[edge]];
    if (one >= 0 && other >= 0 && one !== other) pairs.add(one, other, weights[edge]);
  }
  return [...heaviestOf(identity(pairs.count), pairs.weights, limit ** 2)].flatMap((pair) => [
    pairs.sources[pair],
    pairs.targets[pair],
  ]);
}

/** Labels every vertex in the table, so that those of other versions count too. */
function setsOf(
  network: ShownGraph,
  level: Level,
  kind: RowKind,
  width: Width,
): { setOf: Int32Array; describe: (set: number) => Named } {
  const { table } = network;
  const all = identity(table.ids.size);
  if (kind === 'hosts') {
    return {
      setOf: all.map((vertex) => (table.folded.has(vertex) ? -1 : vertex)),
      describe: (vertex) => namedVertex(network, level, vertex),
    };
  }
  if (kind === 'parts') {
    const groups = new Map(
      level.parts.flatMap(({ term }, part) => (term.kind === 'group' ? [[term.text, part] as const] : [])),
    );
    const setOf = all.map((vertex) => groups.get(table.groups[vertex]!) ?? level.partOf[vertex] ?? -1);
    return { setOf, describe: (part) => namedPart(level, part) };
  }
  const numbers = new Map<string, number>();
  const setOf = all.map((vertex) => {
    const prefix = networkAround(table.keyOf(vertex), width);
    if (prefix !== undefined && !numbers.has(prefix)) numbers.set(prefix, numbers.size);
    return prefix === undefined ? -1 : numbers.get(prefix)!;
  });
  const prefixes = [...numbers.keys()];
  const describe = (set: number): Named => {
    const term = termOfPrefix(prefixes[set]);
    const members = network.vertices.filter((vertex) => setOf[vertex] === set);
    const group = table.groups[members[0]];
    const note = members.every((vertex) => table.groups[vertex] === group) ? group : undefined;
    return {
      name: typedForm(term),
      term,
      note,
      colour: namedVertex(network, level, heaviestOf(members, network.degrees, 1)[0]).colour,
    };
  };
  return { setOf, describe };
}

export function namedVertex({ table }: ShownGraph, { parts, partOf }: Level, vertex: number): Named {
  const id = table.ids.name(vertex);
  const folded = table.folded.has(vertex);
  const note = folded ? 'folded' : (table.groups[vertex] ?? (table.labels.has(vertex) ? `id ${id}` : undefined));
  return {
    name: table.nameOf(vertex),
    term: { kind: 'id', text: id },
    note,
    folded,
    colour: parts[partOf[vertex]]?.colour ?? -1,
  };
}

export function namedPart({ parts }: Level, part: number): Named {
  const { name, term, colour } = parts[part];
  return { name, term, colour };
}

export function weighRows({ rows, rowOf }: Rows, version: FetchedVersion): RowWeights {
  const present = new Set(version.vertices.map((vertex) => rowOf[vertex]));
  const traffic = Array.from(trafficOf(version, rowOf, rows.length), (weight, row) =>
    version.isRolledUp && !present.has(row) ? null : weight,
  );
  return { period: version.period, traffic, matrix: matrixOf(version, rowOf, rows.length) };
}

function trafficOf(
  { graph: { sources, targets, weights }, vertices, inside }: FetchedVersion,
  setOf: Int32Array,
  count: number,
): Float64Array {
  const traffic = new Float64Array(count);
  for (let edge = 0; edge < weights.length; edge++) {
    const one = setOf[sources[edge]];
    const other = setOf[targets[edge]];
    if (one >= 0) traffic[one] += weights[edge];
    if (other >= 0 && other !== one) traffic[other] += weights[edge];
  }
  vertices.forEach((vertex, place) => setOf[vertex] >= 0 && (traffic[setOf[vertex]] += inside[place]));
  return traffic;
}

function matrixOf(
  { graph: { sources, targets, weights }, vertices, inside }: FetchedVersion,
  rowOf: Int32Array,
  count: number,
): number[][] {
  const matrix = Array.from({ length: count }, () => new Array<number>(count).fill(0));
  for (let edge = 0; edge < weights.length; edge++) {
    const one = rowOf[sources[edge]];
    const other = rowOf[targets[edge]];
    if (one < 0 || other < 0) continue;
    matrix[one][other] += weights[edge];
    if (other !== one) matrix[other][one] += weights[edge];
  }
  vertices.forEach((vertex, place) => rowOf[vertex] >= 0 && (matrix[rowOf[vertex]][rowOf[vertex]] += inside[place]));
  return matrix;
}
