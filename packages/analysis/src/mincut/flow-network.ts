import type { Links } from './cut';

type ArcVisitor = (tail: number, head: number, forward: number, backward: number) => void;

/**
 * Lawler's network: a hyperedge is one arc of its weight, from a node that every member feeds to a node that feeds
 * every member, so it costs a cut its weight once.
 */
function forEachArcPair({ graph, hypergraph }: Links, visit: ArcVisitor): void {
  const { sources, targets, weights, vertexCount } = graph;
  for (let edge = 0; edge < weights.length; edge++) visit(sources[edge], targets[edge], weights[edge], weights[edge]);
  hypergraph?.weights.forEach((weight, hyperedge) => {
    const entrance = vertexCount + 2 * hyperedge;
    visit(entrance, entrance + 1, weight, 0);
    for (let pin = hypergraph.offsets[hyperedge]; pin < hypergraph.offsets[hyperedge + 1]; pin++) {
      visit(hypergraph.members[pin], entrance, Infinity, 0);
      visit(entrance + 1, hypergraph.members[pin], Infinity, 0);
    }
  });
}

/**
 * Dinic's maximum flow into a set of sinks. A search costs only what it visits, and flow stays in place between
 * calls, which is sound as long as each earlier source has become a sink.
 *
 * A large hyperedge must not cost every search all its members. So its exit becomes a sink with its first member, and
 * its entrance shows a search only the arcs back to members that send it flow.
 * See Dinic, "Algorithm for Solution of a Problem of Maximum Flow in a Network with Power Estimation", 1970.
 */
export class FlowNetwork {
  private readonly vertexCount: number;
  private readonly offsets: Int32Array;
  /** A node's arcs from here on have no room. Only an entrance has any such. */
  private readonly ends: Int32Array;
  private readonly heads: Int32Array;
  private readonly reverses: Int32Array;
  private readonly residuals: Float64Array;
  private readonly isSink: Uint8Array;
  /** Distance from the source plus 1, or 0 for a node that the last search did not reach. */
  private readonly levels: Int32Array;
  private readonly nextArcs: Int32Array;
  private readonly reached: Int32Array;
  private reachedCount = 0;
  private readonly path: Int32Array;

  constructor(links: Links) {
    this.vertexCount = links.graph.vertexCount;
    const nodeCount = this.vertexCount + 2 * (links.hypergraph?.weights.length ?? 0);
    const offsets = (this.offsets = new Int32Array(nodeCount + 1));
    forEachArcPair(links, (tail, head) => {
      offsets[tail + 1]++;
      offsets[head + 1]++;
    });
    for (let node = 0; node < nodeCount; node++) offsets[node + 1] += offsets[node];
    const heads = (this.heads = new Int32Array(offsets[nodeCount]));
    const reverses = (this.reverses = new Int32Array(heads.length));
    const residuals = (this.residuals = new Float64Array(heads.length));
    const next = (this.nextArcs = offsets.slice(0, nodeCount));
    forEachArcPair(links, (tail, head, forward, backward) => {
      const out = next[tail]++;
      const back = next[head]++;
      heads[out] = head;
      heads[back] = tail;
      reverses[out] = back;
      reverses[back] = out;
      residuals[out] = forward;
      residuals[back] = backward;
    });
    this.ends = offsets.slice(1);
    for (let entrance = this.vertexCount; entrance < nodeCount; entrance += 2)
      this.ends[entrance] = offsets[entrance] + 1;
    this.isSink = new Uint8Array(nodeCount);
    this.levels = new Int32Array(nodeCount);
    this.reached = new Int32Array(nodeCount);
    this.path = new Int32Array(nodeCount);
  }

  addSink(vertex: number): void {
    const { offsets, heads, reverses, residuals, isSink } = this;
    isSink[vertex] = 1;
    for (let arc = offsets[vertex]; arc < offsets[vertex + 1]; arc++) {
      const entrance = heads[arc];
      if (!this.isEntrance(entrance)) continue;
      isSink[entrance + 1] = 1;
      // What this vertex sent through the hyperedge now runs from sink to sink, and is taken back.
      residuals[offsets[entrance]] += residuals[reverses[arc]];
      residuals[reverses[arc]] = 0;
    }
  }

  /** Sends flow from `source` until it amounts to `limit` or no more fits, and returns the amount. */
  send(source: number, limit = Infinity): number {
    let sent = 0;
    while (sent < limit && this.findLevels(source)) sent = this.saturate(source, sent, limit);
    return sent;
  }

  /** The source's side of a minimum cut, after a `send` that stopped short of its limit. */
  sourceSide(): Uint8Array {
    const side = new Uint8Array(this.vertexCount);
    for (const node of this.reached.subarray(0, this.reachedCount)) if (node < side.length) side[node] = 1;
    return side;
  }

  private isEntrance(node: number): boolean {
    return node >= this.vertexCount && (node - this.vertexCount) % 2 === 0;
  }

  /** Moves an entrance's arcs that have lost their room out of sight. Its first arc, to the exit, stays. */
  private hideFullArcs(entrance: number): void {
    for (let arc = this.ends[entrance] - 1; arc > this.offsets[entrance]; arc--) {
      if (this.residuals[arc] === 0) this.swapArcs(arc, --this.ends[entrance]);
    }
  }

  private swapArcs(first: number, second: number): void {
    const { heads, reverses, residuals } = this;
    for (const column of [heads, reverses, residuals])
      [column[first], column[second]] = [column[second], column[first]];
    reverses[reverses[first]] = first;
    reverses[reverses[second]] = second;
  }

  /** Searches breadth first, as far as the nearest sink. Returns false if none can be reached. */
  private findLevels(source: number): boolean {
    const { offsets, ends, heads, residuals, isSink, levels, nextArcs, reached } = this;
    for (let i = 0; i < this.reachedCount; i++) levels[reached[i]] = 0;
    let count = 0;
    reached[count++] = source;
    levels[source] = 1;
    nextArcs[source] = offsets[source];
    for (let i = 0; i < count; i++) {
      const node = reached[i];
      if (this.isEntrance(node)) this.hideFullArcs(node);
      for (let arc = offsets[node], end = ends[node]; arc < end; arc++) {
        const head = heads[arc];
        if (levels[head] !== 0 || residuals[arc] === 0) continue;
        if (isSink[head]) {
          this.reachedCount = count;
          this.forgetLevel(levels[node] + 1);
          return true;
        }
        levels[head] = levels[node] + 1;
        nextArcs[head] = offsets[head];
        reached[count++] = head;
      }
    }
    this.reachedCount = count;
    return false;
  }

  /** Nodes as far away as the nearest sink lie on no shortest path. */
  private forgetLevel(level: number): void {
    const { levels, reached } = this;
    while (levels[reached[this.reachedCount - 1]] === level) levels[reached[--this.reachedCount]] = 0;
  }

  /** Adds a blocking flow along the levels, and returns the new total. */
  private saturate(source: number, sent: number, limit: number): number {
    const { ends, heads, reverses, residuals, isSink, levels, nextArcs, path } = this;
    let depth = 0;
    for (let node = source; ; node = depth === 0 ? source : heads[path[depth - 1]]) {
      if (isSink[node]) {
        let amount = limit - sent;
        for (let i = 0; i < depth; i++) amount = Math.min(amount, residuals[path[i]]);
        for (let i = depth - 1; i >= 0; i--) {
          const back = reverses[path[i]];
          residuals[back] += amount;
          if (back >= ends[heads[path[i]]]) this.swapArcs(back, ends[heads[path[i]]]++);
          if ((residuals[path[i]] -= amount) === 0) depth = i;
        }
        if (amount === limit - sent) return limit;
        sent += amount;
        continue;
      }
      const end = ends[node];
      const onward = levels[node] + 1;
      let arc = nextArcs[node];
      while (arc < end && !((levels[heads[arc]] === onward || isSink[heads[arc]]) && residuals[arc] > 0)) arc++;
      nextArcs[node] = arc;
      if (arc < end) path[depth++] = arc;
      else if (depth === 0) return sent;
      else {
        levels[node] = -1;
        depth--;
      }
    }
  }
}
