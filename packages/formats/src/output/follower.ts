import { PairTable } from '@cutstream/core/graph';
import { InputError } from '@cutstream/core/primitives';
import { IdTable } from '@cutstream/core/vertices';
import { hyperedgeKey, OUTPUT_FORMAT, type OutputMessage, type VersionInfo } from './message';

/** Another publisher takes over once it has more events or a higher version, or is this much more recent. */
const TAKEOVER_MS = 10_000;

const MAX_PUBLISHERS = 4;

/** One publisher's latest whole version. */
class Replica {
  readonly ids = new IdTable();
  readonly pairs = new PairTable();
  readonly hyperedges = new Map<string, number>();

  constructor(public info: VersionInfo) {}

  apply({ info, edges = [], hyperedges = [] }: OutputMessage): void {
    this.info = info;
    for (const [source, target, weight] of edges) {
      const edge = this.pairs.edgeOf(this.ids.intern(source), this.ids.intern(target));
      if (weight > 0) this.pairs.weights[edge] = weight;
      else this.pairs.remove(edge);
    }
    for (const [members, weight] of hyperedges) {
      if (weight > 0) this.hyperedges.set(hyperedgeKey(members), weight);
      else this.hyperedges.delete(hyperedgeKey(members));
    }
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
    const edge = pairs.find(ids.find(source), ids.find(target));
    return edge < 0 ? 0 : pairs.weights[edge];
  }

  edges(): { source: string; target: string; weight: number }[] {
    if (!this.shown) return [];
    const { ids, pairs } = this.shown.replica;
    const names = ids.names();
    const { sources, targets, weights } = pairs.graph(ids.size);
    return Array.from(weights, (weight, edge) => ({
      source: names[sources[edge]],
      target: names[targets[edge]],
      weight,
    }));
  }

  hyperedges(): { members: string[]; weight: number }[] {
    return Array.from(this.shown?.replica.hyperedges ?? [], ([key, weight]) => ({
      members: JSON.parse(key) as string[],
      weight,
    }));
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
    for (const part of parts) state.replica.apply(part);
    return state.replica;
  }
}

function parseMessage(json: string): OutputMessage {
  let message: Partial<OutputMessage> | null;
  try {
    message = JSON.parse(json) as Partial<OutputMessage> | null;
  } catch {
    message = null;
  }
  if (typeof message?.format !== 'number')
    throw new InputError(`this is not a Cutstream output message: ${json.slice(0, 80)}`);
  if (message.format !== OUTPUT_FORMAT) {
    throw new InputError(
      `the output has format ${message.format}, and this client reads format ${OUTPUT_FORMAT}; upgrade Cutstream`,
    );
  }
  return message as OutputMessage;
}
