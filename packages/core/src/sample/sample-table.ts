import { type Graph, PairTable } from '../graph';
import { coin, identity, resized } from '../primitives';
import { type FirstEnd, jointCertainty, type Sample, sumByPair } from './sample';

/** Beyond this size a look-up would miss the cache, and sorting repeats out later is several times cheaper. */
const INDEXED_EDGES = 131_072;

/** A sample that grows. */
export class SampleTable extends PairTable {
  certainties: Float32Array = new Float32Array(this.weights.length);
  /** True once edges were appended without a look-up; until `sumRepeats`, nothing may be looked up. */
  private mayRepeat = false;

  static from({ sources, targets, weights, certainties }: Omit<Sample, 'vertexCount'>): SampleTable {
    const table = new SampleTable(weights.length);
    table.sources.set(sources);
    table.targets.set(targets);
    table.weights.set(weights);
    table.certainties.set(certainties);
    table.count = weights.length;
    table.mayRepeat = table.count >= INDEXED_EDGES;
    return table;
  }

  addEstimate(u: number, v: number, weight: number, certainty: number): void {
    const edge = this.edgeOf(u, v);
    const held = this.weights[edge];
    this.certainties[edge] = held === 0 ? certainty : jointCertainty(held, this.certainties[edge], weight, certainty);
    this.weights[edge] = held + weight;
  }

  /** Call before `append`, with the number of edges to come and the size that the table will not pass. */
  makeRoom(edges: number, limit: number): void {
    const needed = this.count + edges;
    if (needed <= this.weights.length) return;
    // Pages that are never written take no memory, so a large table gets its room in few steps.
    this.reserve(Math.max(needed, Math.min(limit, (needed > INDEXED_EDGES ? 16 : 2) * needed)));
  }

  /** Like `addEstimate`, but a large table may hold the pair twice for now. */
  append(u: number, v: number, weight: number, certainty: number): void {
    if (this.count < INDEXED_EDGES) return this.addEstimate(u, v, weight, certainty);
    const edge = this.count++;
    this.sources[edge] = u;
    this.targets[edge] = v;
    this.weights[edge] = weight;
    this.certainties[edge] = certainty;
    this.mayRepeat = true;
  }

  /** Appends the first `size` edges as exact ones, and returns that number. */
  appendExact({ sources, targets, weights }: Omit<Graph, 'vertexCount'>, size: number): number {
    let edge = 0;
    for (; edge < size && this.count < INDEXED_EDGES; edge++)
      this.addEstimate(sources[edge], targets[edge], weights[edge], 1);
    if (edge === size) return size;
    this.sources.set(sources.subarray(edge, size), this.count);
    this.targets.set(targets.subarray(edge, size), this.count);
    this.weights.set(weights.subarray(edge, size), this.count);
    this.certainties.fill(1, this.count, (this.count += size - edge));
    this.mayRepeat = true;
    return size;
  }

  sumRepeats(vertexCount: number): void {
    if (this.mayRepeat) this.sortByPair(vertexCount);
  }

  /** Leaves each pair once, in order of its first end. Unless that is the lower, nothing may be added afterwards. */
  sortByPair(vertexCount: number, first?: FirstEnd): void {
    const sample = this.sample(vertexCount);
    this.count = sumByPair([{ sample, vertices: identity(vertexCount) }], sample, first).weights.length;
    this.mayRepeat = false;
    this.dropIndex();
  }

  /** Keeps each edge with probability min(1, scale × importance), in place and independently. */
  resample(importance: Float64Array, scale: number, seed: number): void {
    const { sources, targets, weights, certainties } = this;
    let kept = 0;
    for (let edge = 0; edge < importance.length; edge++) {
      const probability = Math.min(1, scale * importance[edge]);
      sources[kept] = sources[edge];
      targets[kept] = targets[edge];
      weights[kept] = weights[edge] / probability;
      certainties[kept] = certainties[edge] * probability;
      kept += Number(coin(seed, edge) < probability);
    }
    this.count = kept;
    this.dropIndex();
  }

  override reserve(capacity: number): void {
    super.reserve(capacity);
    this.certainties = resized(this.certainties, capacity);
  }

  /** Views of this table's own memory. */
  sample(vertexCount: number): Sample {
    return { ...this.graph(vertexCount), certainties: this.certainties.subarray(0, this.count) };
  }

  protected override move(from: number, to: number): void {
    super.move(from, to);
    this.certainties[to] = this.certainties[from];
  }
}
