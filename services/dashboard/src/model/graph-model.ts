import type { VertexGroup } from '@cutstream/core/settings';
import { groupMembers } from '@cutstream/core/vertices';
import { decodePageGraph, type Period } from '@cutstream/formats/page';
import { count } from '../format';
import { changeEnds } from './change-ends';
import { Level, type Part } from './level';
import { linksOf } from './links';
import { nameOfMembers } from './names';
import {
  heaviestOf,
  type ShownGraph,
  toNetwork,
  toVersion,
  type FetchedVersion,
  VertexTable,
  volumeOf,
} from './network';
import { nodesOf } from './nodes';
import { heaviestPeers, type Peers, peersOf } from './peers';
import { networkAround } from './prefixes';
import type { Scene, SceneRequest } from './scene';
import { readTerm, suggest } from './search';
import { heaviestRows, namedVertex, type RowKind, type Talkers, type TalkersRequest, weighRows } from './talkers';
import { idTerms, type Named, type Term, typedForm } from './terms';

interface Arrangement {
  /** Changes when the server restarts, after which nothing that was loaded before holds. */
  startedAt: number;
  /** The picture's width over its height. */
  aspect: number;
  /** Divides into clusters even where there are named groups. */
  byClusters: boolean;
}

/** What the page needs to know of the version on screen. */
export interface Overview {
  period: Period;
  vertices: number;
  edges: number;
  foldedVertices: number;
  hasGroups: boolean;
  byGroups: boolean;
  /** The kinds of row of which there are at least two. */
  rowKinds: RowKind[];
  hasAddresses: boolean;
  /** The share of the weight in the picture's bin. */
  binShare: number;
  /** The id of the heaviest vertex, a host if there is one. */
  heaviest?: string;
}

/** A side as the page shows it and as the server takes it. */
export interface ResolvedSide {
  name: string;
  /** One for each term. */
  terms: Named[];
  group: VertexGroup;
  /** The terms that match no vertex of this version. */
  absent: string[];
  /** Opens it in the picture, if it is one part. */
  handle?: Term;
}

/** A side with more terms than this is shown under one name. */
const MAX_TERMS_LISTED = 6;
const NEARLY_ALL = 0.85;
/** A chosen side this small is always drawn, with as many of its peers. */
const FEW_CHOSEN = 12;
/** The numbering starts afresh, and the picture with it, once this many more ids have gone than are left. */
const MAX_GONE_IDS = 500_000;

/** Holds the version on screen and a few earlier ones, and answers the page's questions about them. */
export class GraphModel {
  private table = new VertexTable();
  private root = new Level();
  private aspect = 1;
  private startedAt = 0;
  /** Every other method waits for the first `show`. */
  private shown?: ShownGraph;
  private readonly past = new Map<number, FetchedVersion>();

  show(bytes: ArrayBuffer, { startedAt, aspect, byClusters }: Arrangement): Overview {
    if (startedAt !== this.startedAt || this.table.ids.size > 2 * (this.shown?.vertices.length ?? 0) + MAX_GONE_IDS) {
      [this.startedAt, this.table, this.root] = [startedAt, new VertexTable(), new Level()];
      this.past.clear();
    }
    const sent = decodePageGraph(bytes);
    const network = (this.shown = toNetwork(this.table, toVersion(this.table, sent)));
    const { table, vertices, degrees } = network;
    const hasGroups = sent.groupNames.length > 1;
    const byGroups = hasGroups && !byClusters;
    if (this.root.byGroups !== byGroups) this.root = new Level(0, byGroups);
    this.aspect = aspect;
    this.root.members = vertices.filter((vertex) => degrees[vertex] > 0);
    if (this.root.members.length > 0) this.root.divide(network, aspect);
    else this.root = new Level(0, byGroups);

    const hosts = vertices.filter((vertex) => !table.folded.has(vertex));
    const [heaviest] = heaviestOf(hosts.length > 0 ? hosts : vertices, degrees, 1);
    const networks = new Set(Array.from(vertices, (vertex) => networkAround(table.keyOf(vertex), 'narrow')));
    networks.delete(undefined);
    const counts = { hosts: hosts.length, networks: networks.size, parts: this.root.parts.length };
    return {
      ...{ period: sent.period, vertices: vertices.length, edges: sent.graph.weights.length, hasGroups, byGroups },
      foldedVertices: vertices.length - hosts.length,
      rowKinds: (['hosts', 'networks', 'parts'] as const).filter((kind) => counts[kind] > 1),
      hasAddresses: [...networks].some((key) => !key!.startsWith('n')),
      binShare: this.root.parts.reduce((share, part) => share + (part.isBin ? part.volume / network.volume : 0), 0),
      heaviest: heaviest === undefined ? undefined : table.ids.name(heaviest),
    };
  }

  /** Forgets the past versions at other times, and gives those of `times` that it lacks. */
  keepPast(times: number[]): number[] {
    for (const time of this.past.keys()) if (!times.includes(time)) this.past.delete(time);
    return times.filter((time) => !this.past.has(time));
  }

  addPast(time: number, bytes: ArrayBuffer): void {
    this.past.set(time, toVersion(this.table, decodePageGraph(bytes)));
  }

  talkers(request: TalkersRequest): Talkers {
    const rows = heaviestRows(this.network, this.root, request);
    const shown = weighRows(rows, this.network);
    const past = new Map([...this.past].map(([time, version]) => [time, weighRows(rows, version)]));
    const trend = [...request.times.flatMap((time) => past.get(time) ?? []), shown];
    return {
      rows: rows.rows,
      width: rows.width,
      shown,
      trend,
      baseline: request.baseline === undefined ? undefined : past.get(request.baseline),
    };
  }

  scene({ open, side, other, weak, changes }: SceneRequest): Scene {
    const { network, aspect } = this;
    const path = open ? this.pathTo(open) : [];
    const level = path.at(-1)?.level ?? this.root;
    const steps = path.map(({ name, handle }) => ({ name, handle }));
    if (level.members.length === 0) return { nodes: [], links: [], changes: [], path: steps, volume: 0 };
    level.divide(network, aspect);
    const [near, far] = [this.membersOf(side), this.membersOf(other)];
    const weakSide = groupMembers(this.table.ids, { ids: weak });
    const ends = changes.map((change) => changeEnds(network, level, change));
    const chosen = near.map((member, vertex) => member | far[vertex]);
    const few = network.vertices.filter((vertex) => chosen[vertex]);
    const wanted = new Set(ends.flatMap((pair) => pair.flatMap((end) => end?.vertex ?? [])));
    if (few.length <= FEW_CHOSEN)
      for (const vertex of [...few, ...heaviestPeers(network, chosen, FEW_CHOSEN)]) wanted.add(vertex);

    const drawn = nodesOf({ network, level, aspect, chosen, wanted });
    const links = linksOf(network.graph, drawn, (source, target) => {
      if (near[source] !== near[target] && (other.length === 0 || far[source] || far[target])) return 2;
      return weakSide[source] === weakSide[target] ? 0 : 1;
    });
    const marks = ends.flatMap((pair, index) => {
      const [source, target = source] = pair.flatMap((end) => {
        if (!end) return [];
        const node = drawn.nodeOf[end.vertex];
        return end.isWholePart && drawn.discOf[node] >= 0 ? drawn.discOf[node] : node;
      });
      return source === undefined ? [] : { source, target, text: changes[index].text };
    });
    return { nodes: drawn.nodes, links, changes: marks, path: steps, volume: network.volume };
  }

  /** The server refuses an id that none of its graphs has. So without a history, a long list loses those that have gone. */
  resolve(terms: Term[], hasHistory: boolean): ResolvedSide {
    const group: VertexGroup = {};
    const { degrees, table } = this.network;
    const hasGone = ({ kind, text }: Term): boolean => kind === 'id' && !(degrees[table.ids.find(text)] > 0);
    for (const term of terms) {
      if (!hasHistory && terms.length > MAX_TERMS_LISTED && hasGone(term)) continue;
      const list = term.kind === 'prefix' ? 'prefixes' : term.kind === 'network' ? 'cidrs' : 'ids';
      const texts = (group[list] ??= []);
      if (term.kind !== 'cluster') texts.push(term.text);
      else for (const vertex of this.partOf(term)?.members ?? []) texts.push(this.table.ids.name(vertex));
    }
    if (terms.length > MAX_TERMS_LISTED)
      return {
        name: `${this.nameOfMarked(this.membersOf(terms)) ?? 'a list'} (${count(terms.length)} ids)`,
        terms: [],
        group,
        absent: [],
      };
    const named = terms.map((term) => this.named(term));
    const isAbsent = (term: Term): boolean => this.listOf(this.membersOf([term])).length === 0;
    const absent = named.filter(({ term }) => isAbsent(term)).map(({ name }) => name);
    return {
      name: named.map(({ name }) => name).join(' + '),
      terms: named,
      group,
      absent,
      handle: terms.length === 1 ? this.partOf(terms[0])?.handle : undefined,
    };
  }

  peers(side: Term[], other: Term[]): Peers {
    return peersOf(this.network, this.root, this.membersOf(side), other.length > 0 ? this.membersOf(other) : undefined);
  }

  /** A short name for each list of ids, unless none of them is in this version. */
  names(lists: string[][]): (string | undefined)[] {
    return lists.map((ids) => this.nameOfMarked(groupMembers(this.table.ids, { ids })));
  }

  /** The shortest way to name exactly these ids: as whole parts if they are such, or else one by one. */
  termsFor(ids: string[]): Term[] {
    const marks = groupMembers(this.table.ids, { ids });
    const parts = this.root.parts.filter(
      ({ members }) => members.length > 1 && members.every((vertex) => marks[vertex]),
    );
    const isWhole = parts.reduce((size, { members }) => size + members.length, 0) === ids.length;
    return isWhole && parts.length <= MAX_TERMS_LISTED ? parts.map(({ term }) => term) : idTerms(ids);
  }

  suggest(text: string): Named[] {
    return this.shown ? suggest(this.shown, this.root, text) : [];
  }

  readTerm(text: string): Term {
    return readTerm(this.table, this.root, text);
  }

  private get network(): ShownGraph {
    if (!this.shown) throw new Error('the graph is not loaded yet');
    return this.shown;
  }

  /** The parts that a set is made of, if it is made of whole ones; otherwise what `nameOfMembers` says. */
  private nameOfMarked(marks: Uint8Array): string | undefined {
    const { network } = this;
    const members = this.listOf(marks);
    if (members.length === 0) return undefined;
    const inside = (part: Part): number =>
      volumeOf(
        network,
        part.members.filter((vertex) => marks[vertex]),
      );
    const parts = this.root.parts.filter((part) => !part.isBin && inside(part) > NEARLY_ALL * part.volume);
    const covered = parts.reduce((total, part) => total + inside(part), 0);
    const hasLabels = this.table.labels.has(members[0]) && !this.root.byGroups;
    if (members.length === 1 || hasLabels || covered <= NEARLY_ALL * volumeOf(network, members))
      return nameOfMembers(network, members);
    return parts.length <= 2
      ? parts.map(({ name }) => name).join(' + ')
      : `${parts[0].name} + ${parts.length - 1} more`;
  }

  private named(term: Term): Named {
    const { kind, text } = term;
    const vertex = kind === 'id' ? this.table.ids.find(text) : -1;
    if (vertex >= 0) return namedVertex(this.network, this.root, vertex);
    const otherName = kind === 'cluster' ? `the cluster of ${text.slice(text.indexOf('/') + 1)}` : typedForm(term);
    const { name = otherName, colour = -1 } = this.partOf(term) ?? {};
    return { name, term, colour };
  }

  private partOf(term: Term): Part | undefined {
    if (term.kind === 'cluster') return this.pathTo(term).at(-1);
    return this.root.parts.find((part) => part.term.kind === term.kind && part.term.text === term.text);
  }

  /** The parts around a cluster, outermost first and ending with itself; none if its member has gone. */
  private pathTo({ text }: Term): Part[] {
    const vertex = this.table.ids.find(text.slice(text.indexOf('/') + 1));
    const path: Part[] = [];
    for (
      let level = this.root;
      level.depth <= parseInt(text) && level.members.includes(vertex);
      level = path.at(-1)!.level
    ) {
      level.divide(this.network, this.aspect);
      if (level.parts.length === 1 && level.depth > 0) break;
      path.push(level.parts[level.partOf[vertex]]);
    }
    return path;
  }

  private membersOf(terms: Term[]): Uint8Array {
    const texts = (kind: Term['kind']): string[] => terms.filter((term) => term.kind === kind).map(({ text }) => text);
    const members = groupMembers(this.table.ids, {
      ids: texts('id'),
      prefixes: texts('prefix'),
      cidrs: texts('network'),
    });
    const groups = new Set(texts('group'));
    if (groups.size > 0) this.table.groups.forEach((group, vertex) => groups.has(group!) && (members[vertex] = 1));
    for (const term of terms) {
      if (term.kind === 'cluster') for (const vertex of this.partOf(term)?.members ?? []) members[vertex] = 1;
    }
    return members;
  }

  private listOf(marks: Uint8Array): Int32Array {
    return this.network.vertices.filter((vertex) => marks[vertex]);
  }
}
