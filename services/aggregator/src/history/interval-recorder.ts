import type { PackedVersion, Published } from '../versions';
import type { Recorder, RecorderParts } from './recorder';

/** An event this close to the wall clock shows that the stream is live, and no replay. */
const LIVE_TOLERANCE_MS = 5 * 60_000;

/** A store that is slow or down costs the oldest of these, which leaves a gap. */
const MAX_WAITING = 8;

const LOADING_GROWTH = 1.1;

interface DatedVersion {
  packed: PackedVersion;
  time: number;
}

/** Where there is no window: stores the last version of each interval of event time, and that of a first load. */
export class IntervalRecorder implements Recorder {
  private last?: DatedVersion;
  private keptVertices?: number;
  private newestKept?: number;
  private isLive = false;
  private readonly waiting: DatedVersion[] = [];

  constructor(
    readonly step: number,
    private readonly parts: RecorderParts,
  ) {}

  get liveTime(): number | undefined {
    return this.last?.time;
  }

  get resumesAt(): number | undefined {
    const next = this.waiting.at(0)?.time ?? (this.last && this.endOf(this.last.time));
    return next === undefined ? undefined : next - this.step;
  }

  note({ packed, version }: Published, newest: number | undefined): void {
    if (version === 0) return;
    const stored = this.parts.storedTimes().at(-1);
    // Only the wall clock of a live stream can have dated a stored graph after the newest event's interval.
    this.isLive =
      newest === undefined ||
      this.isLive ||
      Math.abs(Date.now() - newest) <= LIVE_TOLERANCE_MS ||
      (stored ?? -Infinity) > this.endOf(newest);
    this.keptVertices ??= stored === undefined ? 0 : packed.graph.vertexCount;
    const { last } = this;
    const time = Math.floor(newest ?? Date.now());
    if (last && this.endsLoading(last.packed, packed) && this.timeOf(time) < this.endOf(last.time)) this.keep(last);
    this.advance(packed, time);
  }

  async storeNext(): Promise<boolean> {
    if (this.last) this.advance(this.last.packed, this.last.time);
    const next = this.waiting.at(0);
    if (!next) return false;
    await this.parts.store(next.time, next.packed);
    if (this.waiting[0] === next) this.waiting.shift();
    return true;
  }

  /** Whether a graph that had grown much now changes without growing. Keeping it shows a change from the start. */
  private endsLoading(last: PackedVersion, next: PackedVersion): boolean {
    const hasGrown = last.graph.vertexCount > LOADING_GROWTH * this.keptVertices!;
    const [before, after] = [last.info, next.info];
    const isGrowing = after.totalWeight > before.totalWeight && after.edges !== before.edges;
    return hasGrown && !isGrowing && after.totalWeight !== before.totalWeight;
  }

  private advance(packed: PackedVersion, eventTime: number): void {
    const { last } = this;
    if (last && this.timeOf(eventTime) >= this.endOf(last.time)) this.keep({ ...last, time: this.endOf(last.time) });
    this.last = { packed, time: this.timeOf(eventTime) };
  }

  private keep(version: DatedVersion): void {
    this.keptVertices = version.packed.graph.vertexCount;
    this.newestKept = version.time;
    if (this.waiting.push(version) > MAX_WAITING) this.waiting.shift();
  }

  /** The live graph's time never goes back, and is later than any stored one. */
  private timeOf(eventTime: number): number {
    const newestKept = this.newestKept ?? this.parts.storedTimes().at(-1) ?? -Infinity;
    return Math.max(eventTime, this.last?.time ?? -Infinity, this.isLive ? Date.now() : -Infinity, newestKept + 1);
  }

  private endOf(time: number): number {
    return (Math.floor(time / this.step) + 1) * this.step;
  }
}
