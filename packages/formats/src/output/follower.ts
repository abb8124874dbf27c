import { applyFoldingChange, foldedGuarantee } from '@cutstream/core/fold';
import { type EdgeOrigin, type ErrorBound, type Folding, PairTable, withOrigin } from '@cutstream/core/graph';
import { badOption } from '@cutstream/core/primitives';
import { IdTable } from '@cutstream/core/vertices';
import { hyperedgeKey, type OutputMessage, type VersionInfo } from './message';
import { parseMessage } from './parse-message';

/** Another publisher takes over once it has more events or a higher version, or is this much more recent. */
const TAKEOVER_MS = 10_000;

const MAX_PUBLISHERS = 4;

/** The ids of a replica are gathered afresh once they are this many times what its edges can need. */
const SPARE_IDS = 2;

const NO_VERSION: EdgeOrigin = { error: 0, guarantee: 'exact', size: 0 };

interface FollowedGraph extends ErrorBound {
  vertices: string[];
  edges: ReturnType<SparsifierFollower['edges']>;
  hyperedges?: ReturnType<SparsifierFollower['hyperedges']>;
  folding?: Folding;
}

/** One publisher's latest whole version. */
class Replica {
  ids = new IdTable();
  pairs = new PairTable();
  readonly hyperedges = new Map<string, number>();
  /** What the edges of this version carry with them. */
  origin = NO_VERSION;

  constructor(public info: VersionInfo) {}

  /** Takes all the parts of a version. */
  apply(parts: OutputMessage[]): void {
    const changes = parts.flatMap(({ folding }) => folding ?? []);
    const folding =
      changes.length > 0 ? changes.reduce<Folding | undefined>(applyFoldingChange, this.origin.folding) : undefined;
    for (const { info, edges = [], hyperedges = [] } of parts) {
      this.info = info;
      for (const [source, target, weight] of edges) this.set(source, target, weight);
      for (const [members, weight] of hyperedges) {
        if (weight > 0) this.hyperedges.set(hyperedgeKey(members), weight);
        else this.hyperedges.delete(hyperedgeKey(members));
      }
    }
    // A window or a roll-up brings new ids for ever.
    if (this.ids.size > SPARE_IDS * 2 * this.pairs.count) this.forgetUnusedIds();
    const { error, guarantee } = this.info;
    const size = this.pairs.count + this.hyperedges.size;
    // JSON has written an infinite error as null.
    this.origin = { error: error ?? Infinity, guarantee: foldedGuarantee(guarantee, folding), folding, size };
  }

  private set(source: string, target: string, weight: number): void {
    const edge = this.pairs.edgeOf(this.ids.intern(source), this.ids.intern(target));
    if (weight > 0) this.pairs.weights[edge] = weight;
    else this.pairs.remove(edge);
  }

  private forgetUnusedIds(): void {
    const { ids } = this;
    const { sources, targets, weights } = this.pairs.graph(ids.size);
    [this.ids, this.pairs] = [new IdTable(), new PairTable()];
    weights.forEach((weight, edge) => this.set(ids.name(sources[edge]), ids.name(targets[edge]), weight));
  }
}

/**
 * Rebuilds the sparsifier from the messages of the output topic or the event stream. It may start anywhere: messages
 * before the first whole snapshot are skipped, and it only ever shows whole versions.
 */
export class SparsifierFollower {
  private readonly publishers = new Map<string, { replica?: Replica; parts: OutputMessage[] }>();
  private shown?: { publisher: string; replica: Replica };

  /** The version shown; undefined until the first is whole. */
  get info(): VersionInfo | undefined {
    return this.shown?.replica.info;
  }

  /** Takes one message's JSON, and returns whether a new version is now shown. */
  push(json: string | Uint8Array): boolean {
    if (typeof json !== 'string' && !ArrayBuffer.isView(json)) throw badOption('push takes a message as text or bytes');
    const message = parseMessage(typeof json === 'string' ? json : new TextDecoder().decode(json));
    const replica = this.assemble(message);
    if (!replica) return false;
    const { shown } = this;
    const isBehind =
      shown !== undefined &&
      shown.publisher !== message.publisher &&
      replica.info.events <= shown.replica.info.events &&
      replica.info.version <= shown.replica.info.version &&
      replica.info.publishedAt <= shown.replica.info.publishedAt + TAKEOVER_MS;
    if (!isBehind) this.shown = { publisher: message.publisher, replica };
    return !isBehind;
  }

  /** The weight between two ids; 0 if the sparsifier has no such edge. */
  weight(source: string, target: string): number {
    if (!this.shown) return 0;
    const { ids, pairs } = this.shown.replica;
    const edge = pairs.find(ids.find(String(source)), ids.find(String(target)));
    return edge < 0 ? 0 : pairs.weights[edge];
  }

  /** The edges bring the version's error and roll-up with them, so a query on them gives honest bounds. */
  edges(): { source: string; target: string; weight: number }[] {
    if (!this.shown) return withOrigin([], NO_VERSION);
    const { ids, pairs } = this.shown.replica;
    const names = ids.names();
    const { sources, targets, weights } = pairs.graph(ids.size);
    return this.marked(
      Array.from(weights, (weight, edge) => ({ source: names[sources[edge]], target: names[targets[edge]], weight })),
    );
  }

  hyperedges(): { members: string[]; weight: number }[] {
    return this.marked(
      Array.from(this.shown?.replica.hyperedges ?? [], ([key, weight]) => ({
        members: JSON.parse(key) as string[],
        weight,
      })),
    );
  }

  /** The version shown as plain data, with its hyperedges and its bound, which survive `JSON.stringify` in this form. */
  graph(): FollowedGraph {
    const { error, guarantee, folding } = this.shown?.replica.origin ?? NO_VERSION;
    const [edges, hyperedges] = [this.edges(), this.hyperedges()];
    const vertices = new Set([
      ...edges.flatMap(({ source, target }) => [source, target]),
      ...hyperedges.flatMap(({ members }) => members),
    ]);
    return {
      vertices: [...vertices],
      edges,
      ...(hyperedges.length > 0 && { hyperedges }),
      ...(folding && { folding }),
      error,
      guarantee,
    };
  }

  private marked<Item extends object>(items: Item[]): Item[] {
    const origin = this.shown?.replica.origin ?? NO_VERSION;
    const isWhole = origin.guarantee === 'exact' && !origin.folding && this.shown?.replica.hyperedges.size === 0;
    if (!isWhole) for (const item of items) withOrigin(item, origin);
    return withOrigin(items, origin);
  }

  /** The publisher's replica, if this message completes a version for it. */
  private assemble(message: OutputMessage): Replica | undefined {
    const state = this.publishers.get(message.publisher) ?? { parts: [] };
    // A map keeps the order of insertion, so its first key is the publisher that has been quiet longest.
    this.publishers.delete(message.publisher);
    this.publishers.set(message.publisher, state);
    if (this.publishers.size > MAX_PUBLISHERS) this.publishers.delete([...this.publishers.keys()][0]);

    if (message.version <= (state.replica?.info.version ?? -1)) return undefined;
    const first = state.parts.at(0);
    if (first?.version !== message.version || first.base !== message.base) state.parts = [];
    // A part that was sent twice, or that follows a gap, is skipped.
    if (message.part !== state.parts.length || state.parts.push(message) < message.parts) return undefined;

    const parts = state.parts.splice(0);
    if (message.kind === 'snapshot') state.replica = new Replica(message.info);
    else if (!state.replica || state.replica.info.version !== message.base) return undefined;
    state.replica.apply(parts);
    return state.replica;
  }
}
