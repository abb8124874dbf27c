import { seededRandom } from '@cutstream/core/primitives';
import { expect } from 'vitest';
import type { RunningService } from './service';

export interface TestEvent {
  source: string;
  target: string;
  weight?: number;
  time?: number;
  op?: string;
}

export const MODE_FLAGS = {
  flow: [],
  window: ['--window', '4s', '--slide', '1s'],
  topology: ['--mode', 'topology'],
};
type TrafficMode = keyof typeof MODE_FLAGS;
export const MODES = Object.keys(MODE_FLAGS) as TrafficMode[];

const VERTICES = 400;
const EPOCH = Date.UTC(2021, 0, 1);

/** The rows of a sparsifier's TSV. */
export function rowsOf(tsv: string) {
  return tsv
    .trimEnd()
    .split('\n')
    .slice(1)
    .map((line) => line.split('\t'))
    .map(([source, target, weight]) => ({ source, target, weight: Number(weight) }));
}

/** Seeded events between two dense halves, and a plain model of the graph that they make. */
export class Traffic {
  private readonly random = seededRandom(7);
  private readonly counted: Required<Omit<TestEvent, 'op'>>[] = [];
  private second = 0;

  constructor(private readonly mode: TrafficMode) {}

  /** Each batch is a second later than the last. It joins the model only through `count`. */
  next(size = 10_000): TestEvent[] {
    const below = (limit: number) => Math.floor(this.random() * limit);
    const time = EPOCH + 1000 * this.second++;
    return Array.from({ length: size }, () => {
      const u = below(VERTICES);
      const v = below(500) === 0 ? below(VERTICES) : 2 * below(VERTICES / 2) + (u % 2);
      const op = this.mode === 'topology' && below(5) === 0 ? 'delete' : undefined;
      return { source: `v${u}`, target: `v${v}`, weight: 1 + below(9), time, op };
    });
  }

  count(events: TestEvent[]) {
    for (const { source, target, weight, time, op } of events) {
      this.counted.push({ source, target, weight: op === 'delete' ? 0 : weight!, time: time! });
    }
    return events;
  }

  /** Totals must be exact, and single vertices, the two halves and random sides within epsilon. */
  async expectIn(service: RunningService) {
    const edges = this.liveEdges();
    const totalWeight = edges.reduce((sum, { weight }) => sum + weight, 0);
    expect(await service.status()).toMatchObject({ events: this.counted.length, totalWeight });
    const sides = [
      ...Array.from({ length: 40 }, (_, chosen) => (vertex: number) => vertex === chosen),
      ...[2, 3, 5, 7].map((step) => (vertex: number) => vertex % step === 0),
    ];
    const truth = cutValues(edges, sides);
    cutValues(rowsOf(await service.text('/v1/sparsifier?format=tsv')), sides).forEach((value, side) => {
      expect(Math.abs(value - truth[side])).toBeLessThanOrEqual(0.2 * truth[side]);
    });
  }

  private liveEdges() {
    const edges = this.counted.filter(({ source, target }) => source !== target);
    if (this.mode === 'window') return edges.filter(({ time }) => time > this.counted.at(-1)!.time - 4000);
    if (this.mode === 'flow') return edges;
    return [...new Map(edges.map((edge) => [[edge.source, edge.target].sort().join(), edge])).values()];
  }
}

function cutValues(edges: ReturnType<typeof rowsOf>, sides: ((vertex: number) => boolean)[]) {
  const numbered = edges.map(({ source, target, weight }) => [+source.slice(1), +target.slice(1), weight]);
  return sides.map((inside) => numbered.reduce((sum, [u, v, w]) => (inside(u) === inside(v) ? sum : sum + w), 0));
}
