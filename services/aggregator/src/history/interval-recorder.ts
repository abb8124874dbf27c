import type { PackedVersion, Published } from '../versions';
import type { Recorder, RecorderParts } from './recorder';

/** An event this close to the wall clock shows that the stream is live, and no replay. */
const LIVE_TOLERANCE_MS = 5 * 60_000;

/** A store that is slow or down costs the oldest of these, which leaves a gap. */
const MAX_WAITING = 8;

/** Where there is no window: stores the first version, and then the last one of each interval of event time. */
export class IntervalRecorder implements Recorder {
  private last?: { packed: PackedVersion; time: number };
  private isLive = false;
  private readonly waiting: { packed: PackedVersion; time: number }[] = [];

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
    const time = Math.floor(newest ?? Date.now());
    // With the first version in the history, a change can be found from the start.
    if (!this.last && stored === undefined) this.waiting.push({ packed, time });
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

  /** The live graph's time is always later than any stored one. */
  private advance(packed: PackedVersion, eventTime: number): void {
    const { last } = this;
    const newestKept = this.waiting.at(-1)?.time ?? this.parts.storedTimes().at(-1) ?? -Infinity;
    let time = Math.max(eventTime, last?.time ?? -Infinity, this.isLive ? Date.now() : -Infinity, newestKept + 1);
    if (last && time >= this.endOf(last.time)) {
      this.waiting.push({ packed: last.packed, time: this.endOf(last.time) });
      if (this.waiting.length > MAX_WAITING) this.waiting.shift();
      time = Math.max(time, this.endOf(last.time) + 1);
    }
    this.last = { packed, time };
  }

  private endOf(time: number): number {
    return (Math.floor(time / this.step) + 1) * this.step;
  }
}
