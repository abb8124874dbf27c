import type { Status } from '@cutstream/formats/api';
import { type Registry, SECONDS_BUCKETS } from '@cutstream/runtime/metrics';
import { Gauge, Histogram } from 'prom-client';

type Series = [label: string, value: number | null][];

export interface AggregatorMetrics {
  mergeSeconds: Histogram;
  checkSeconds: Histogram;
}

/** Gauges read the status when they are scraped, so the two can never disagree. */
export function registerMetrics(registry: Registry, status: () => Status): AggregatorMetrics {
  const registers = [registry];
  const gauge = (name: string, help: string, read: (status: Status) => number): void => {
    new Gauge({
      name: `cutstream_${name}`,
      help,
      registers,
      collect(): void {
        this.set(read(status()));
      },
    });
  };
  const labelled = (name: string, help: string, label: string, read: (status: Status) => Series): void => {
    new Gauge({
      name: `cutstream_${name}`,
      help,
      labelNames: [label],
      registers,
      collect(): void {
        this.reset();
        for (const [key, value] of read(status())) if (value !== null) this.set({ [label]: key }, value);
      },
    });
  };
  const histogram = (name: string, help: string): Histogram =>
    new Histogram({ name: `cutstream_${name}`, help, buckets: SECONDS_BUCKETS, registers });

  gauge('version', 'Number of the published version.', (s) => s.version);
  gauge('version_age_seconds', 'Time since that version was published.', (s) => (Date.now() - s.publishedAt) / 1000);
  gauge('version_events', 'Accepted events that the published version has seen.', (s) => s.events);
  gauge('sparsifier_vertices', 'Vertices of the sparsifier.', (s) => s.vertices);
  gauge('folded_vertices', 'Vertices that stand for several ids of the input.', (s) => s.rollUp?.folded ?? 0);
  gauge('sparsifier_edges', 'Edges and hyperedges of the sparsifier.', (s) => s.edges + s.hyperedges);
  gauge('sample_edges', 'Edges that all partitions hold together.', (s) => s.sampleEdges);
  gauge('graph_weight', 'Exact total weight of the live graph.', (s) => s.totalWeight);
  gauge(
    'reduction_ratio',
    'Events seen for each edge of the sparsifier.',
    (s) => s.events / Math.max(1, s.edges + s.hyperedges),
  );
  gauge('error_target', 'Relative error allowed on any cut.', (s) => s.accuracy.target);
  gauge(
    'error_estimated',
    'Error of the worst cut, estimated against the merged samples.',
    (s) => s.accuracy.estimated,
  );
  gauge('error_audited', 'Worst error among the cuts whose exact values are kept.', (s) => s.accuracy.audited);
  gauge('error_alarm', '1 while the estimated or the audited error is above the target.', (s) =>
    Number(s.accuracy.alarm),
  );
  gauge(
    'sampling_tightness',
    'How many times harder than the default the aggregator samples; under 1 is looser.',
    (s) => s.accuracy.tightness,
  );
  labelled('partitions', 'Partitions by state: ok, stale, missing or offline.', 'state', (s) =>
    ['ok', 'stale', 'missing', 'offline'].map((state) => [
      state,
      s.partitions.filter((partition) => partition.state === state).length,
    ]),
  );
  labelled('passed_over_records', 'Records left out on purpose, such as refused traffic, by reason.', 'reason', (s) =>
    Object.entries(s.passedOver),
  );
  labelled('watched_cut_exact', 'Exact value of a watched cut.', 'cut', (s) =>
    s.watched.map((cut) => [cut.name, cut.exact]),
  );
  labelled('watched_cut_sparsified', "A watched cut's value in the sparsifier.", 'cut', (s) =>
    s.watched.map((cut) => [cut.name, cut.sparsified]),
  );
  return {
    mergeSeconds: histogram('merge_seconds', 'Time to merge the summaries and draw a sparsifier.'),
    checkSeconds: histogram('check_seconds', 'Time to estimate the error of a large version.'),
  };
}
