import type { InputReport, Summary } from '@cutstream/core/partition';
import { type PartitionStatus, type Unit, UNITS } from '@cutstream/formats/api';
import type { PartitionReport } from '@cutstream/runtime/ports';

/** Owners report every few seconds, so this much silence means that a partition has none. */
const STALE_MS = 20_000;

const STATE_SENTENCES = {
  missing: 'has sent no summary, so none of its events are counted',
  stale: 'has no live owner, so its latest events are not counted',
  offline: 'of the input is offline, so its new events are not counted',
};

/** What a partition's summary says of it. */
export type PartitionProgress = Omit<PartitionStatus, 'state' | 'lag'> & { input?: InputReport };

export function progressOf({ header, sections }: Summary): PartitionProgress {
  const { partition, nextOffset, events, rejected, late, early = 0, rejections, input } = header;
  const weights = header.panes.flatMap(({ index }) => [`${index}/weights`, `${index}/hyper/weights`]);
  const sampleBytes = weights.reduce((sum, name) => sum + (sections[name]?.length ?? 0), 0);
  return { partition, nextOffset, events, rejected, late, early, sampleEdges: sampleBytes / 8, rejections, input };
}

/** Which partitions the published version covers, how far, and whether each still has an owner. */
export class Partitions {
  private progress = new Map<number, PartitionProgress>();
  private readonly reports = new Map<number, PartitionReport>();
  private isStarting = true;

  get count(): number {
    const reported = [...this.reports.values()].map((report) => report.partitionCount);
    return Math.max(0, ...reported, ...[...this.progress.keys()].map((partition) => partition + 1));
  }

  /** From now on reports are fresh, and are dated by this machine's clock in place of the sender's. */
  caughtUp(): void {
    this.isStarting = false;
  }

  report(report: PartitionReport): void {
    this.reports.set(report.partition, this.isStarting ? report : { ...report, sentAt: Date.now() });
  }

  cover(progress: PartitionProgress[]): void {
    this.progress = new Map(progress.map((one) => [one.partition, one]));
  }

  covers(partition: number, nextOffset: number): boolean {
    return (this.progress.get(partition)?.nextOffset ?? 0) >= nextOffset;
  }

  get early(): number {
    return [...this.progress.values()].reduce((sum, { early }) => sum + early, 0);
  }

  /** What the partitions' decoders have learned of the input, taken together. */
  input(): { unit?: Unit; passedOver: Record<string, number>; hints: string[] } {
    const reports = [...this.progress.values()].flatMap(({ input }) => input ?? []);
    const passedOver: Record<string, number> = {};
    for (const [reason, count] of reports.flatMap((report) => Object.entries(report.passedOver))) {
      passedOver[reason] = (passedOver[reason] ?? 0) + count;
    }
    const unit = UNITS.find((each) => reports.some((report) => report.unit === each));
    return { unit, passedOver, hints: [...new Set(reports.flatMap(({ hints }) => hints))] };
  }

  statuses(startedAt: number): PartitionStatus[] {
    return Array.from({ length: this.count }, (_, partition) => {
      const progress = this.progress.get(partition);
      const report = this.reports.get(partition);
      const isStale = Date.now() - (report?.sentAt ?? startedAt) > STALE_MS;
      const {
        nextOffset = 0,
        events = 0,
        rejected = 0,
        late = 0,
        early = 0,
        sampleEdges = 0,
        rejections = [],
      } = progress ?? {};
      return {
        ...{ partition, nextOffset, events, rejected, late, early, sampleEdges, rejections },
        state: !isStale && report?.inputFault ? 'offline' : !progress ? 'missing' : isStale ? 'stale' : 'ok',
        lag: report?.lag ?? 0,
      };
    });
  }

  warnings(statuses: PartitionStatus[]): string[] {
    if (statuses.length === 0)
      return ['no partition has sent a summary yet; check that ingest runs with the same name'];
    return statuses.flatMap(({ partition, state }) => {
      const cause = state === 'offline' ? `: ${this.reports.get(partition)?.inputFault}` : '';
      return state === 'ok' ? [] : [`partition ${partition} ${STATE_SENTENCES[state]}${cause}`];
    });
  }
}
