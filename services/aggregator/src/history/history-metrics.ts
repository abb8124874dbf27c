import type { Change } from '@cutstream/analysis/changes';
import type { Registry } from '@cutstream/runtime/metrics';
import { Counter, Gauge } from 'prom-client';
import { bytesOf, type StoredGraph } from './timeline';

const DIRECTIONS: Record<Change['kind'], Change['direction'][]> = {
  link: ['fell', 'rose'],
  group: ['fell', 'rose'],
  vertex: ['fell', 'rose', 'new', 'vanished'],
};

/** Returns the counter of failures. No label names a vertex, so the number of series is fixed. */
export function registerHistoryMetrics(
  registry: Registry,
  entries: () => StoredGraph[],
  changes: () => Change[],
): Counter {
  const registers = [registry];
  const byKind = (name: string, help: string, figureOf: (changes: Change[]) => number): Gauge =>
    new Gauge({
      ...{ name, help, registers, labelNames: ['kind', 'direction'] },
      collect(): void {
        for (const [kind, directions] of Object.entries(DIRECTIONS)) {
          for (const direction of directions)
            this.set(
              { kind, direction },
              figureOf(changes().filter((one) => one.kind === kind && one.direction === direction)),
            );
        }
      },
    });
  byKind('cutstream_changes_open', 'Changes that have been found and have not recovered.', ({ length }) => length);
  byKind('cutstream_change_size', 'The largest open change, from 0 to 1: a fall to a quarter is 0.75.', (open) =>
    Math.max(0, ...open.map(({ size }) => size)),
  );

  const plain = (name: string, help: string, read: () => number | undefined): Gauge =>
    new Gauge({
      ...{ name, help, registers },
      collect(): void {
        const value = read();
        if (value === undefined) this.remove();
        else this.set(value);
      },
    });
  const secondsOf = (entry?: StoredGraph): number | undefined => entry && entry.time / 1000;
  plain('cutstream_history_graphs', 'Past graphs that are stored.', () => entries().length);
  plain('cutstream_history_bytes', 'Size of the stored graphs.', () => bytesOf(entries()));
  plain('cutstream_history_oldest_timestamp_seconds', 'Event time of the oldest stored graph.', () =>
    secondsOf(entries().at(0)),
  );
  return new Counter({
    name: 'cutstream_history_failures_total',
    help: 'Times that a graph could not be stored or read, or that a search for changes failed.',
    registers,
  });
}
