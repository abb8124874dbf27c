import type { PartitionStats } from '@cutstream/core/partition';
import { type Registry, SECONDS_BUCKETS } from '@cutstream/runtime/metrics';
import { Counter, Gauge, Histogram } from 'prom-client';

const COUNTS = {
  events: 'Events accepted',
  kept: 'Accepted events that entered the sample',
  rejected: 'Records and events rejected',
  late: 'Accepted events that were already older than the window',
  early: 'Accepted events that were stamped further ahead of the clock than its tolerance',
} as const;

export interface MetricSources {
  /** Each owned partition's lag, by partition. */
  lags: () => [partition: number, lag: number][];
  pool: { size: number; queueDepth(shard: number): number; busySeconds(shard: number): number };
}

export class IngestMetrics {
  readonly checkpointSeconds: Histogram;
  readonly checkpointBytes: Counter;
  readonly checkpointFailures: Counter;
  readonly recoveries: Counter;
  private readonly counts: [keyof typeof COUNTS, Counter][];
  private readonly sampleEdges: Gauge;
  private readonly vertices: Gauge;
  private readonly rebuildSeconds: Histogram;
  private readonly utilization: Gauge;
  private readonly busySeconds: number[] = [];
  private sampledAt = performance.now();

  constructor(
    registry: Registry,
    private readonly sources: MetricSources,
  ) {
    const metric = (name: string, help: string, ...labelNames: string[]) =>
      ({ name: `cutstream_${name}`, help, labelNames, registers: [registry] as Registry[] }) as const;
    const seconds = (name: string, help: string): Histogram =>
      new Histogram({ ...metric(name, help), buckets: SECONDS_BUCKETS });

    this.counts = Object.entries(COUNTS).map(([count, help]) => [
      count as keyof typeof COUNTS,
      new Counter(metric(`ingest_${count}_total`, help, 'partition')),
    ]);
    this.sampleEdges = new Gauge(metric('ingest_sample_edges', "Edges in the partition's sample", 'partition'));
    this.vertices = new Gauge(metric('ingest_vertices', 'Vertices that the partition holds', 'partition'));
    this.rebuildSeconds = seconds('ingest_rebuild_seconds', 'Time to rebuild the estimates and resample');
    this.checkpointSeconds = seconds('ingest_checkpoint_seconds', 'Time to encode and store a checkpoint');
    this.checkpointBytes = new Counter(metric('ingest_checkpoint_bytes_total', 'Bytes of checkpoints stored'));
    this.checkpointFailures = new Counter(metric('ingest_checkpoint_failures_total', 'Checkpoints not stored'));
    this.recoveries = new Counter(metric('ingest_recoveries_total', "Times that a worker lost a partition's state"));
    this.utilization = new Gauge(
      metric('worker_utilization', 'Share of recent time that the thread had work', 'worker'),
    );
    new Gauge({
      ...metric('ingest_lag_records', 'Records not yet applied', 'partition'),
      collect() {
        this.reset();
        for (const [partition, lag] of sources.lags()) this.set({ partition }, lag);
      },
    });
    new Gauge({
      ...metric('worker_queue_depth', 'Tasks queued for the thread or running on it', 'worker'),
      collect() {
        for (let worker = 0; worker < sources.pool.size; worker++)
          this.set({ worker }, sources.pool.queueDepth(worker));
      },
    });
    this.sampleUtilization();
  }

  /** Counts what a partition did between two of its stats. */
  record(partition: number, before: PartitionStats, after: PartitionStats): void {
    for (const [count, counter] of this.counts) counter.inc({ partition }, Math.max(0, after[count] - before[count]));
    this.sampleEdges.set({ partition }, after.sampleEdges);
    this.vertices.set({ partition }, after.vertices);
    const rebuilds = after.rebuilds - before.rebuilds;
    const each = (after.rebuildSeconds - before.rebuildSeconds) / rebuilds;
    for (let i = 0; i < rebuilds; i++) this.rebuildSeconds.observe(each);
  }

  forget(partition: number): void {
    for (const [, counter] of this.counts) counter.remove({ partition });
    for (const gauge of [this.sampleEdges, this.vertices]) gauge.remove({ partition });
  }

  /** Measures since the last call, and not the last scrape, so that two scrapers see the same. */
  sampleUtilization(): void {
    const elapsed = (performance.now() - this.sampledAt) / 1000;
    this.sampledAt += 1000 * elapsed;
    for (let worker = 0; worker < this.sources.pool.size; worker++) {
      const busy = this.sources.pool.busySeconds(worker);
      this.utilization.set({ worker }, Math.min(1, (busy - (this.busySeconds[worker] ?? 0)) / elapsed || 0));
      this.busySeconds[worker] = busy;
    }
  }
}
