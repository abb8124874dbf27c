import type { PartitionReport } from '@cutstream/runtime/ports';
import type { PackedVersion, Published } from '../versions';
import type { Drained } from './past-window';
import type { Recorder, RecorderParts } from './recorder';

/** Before any head. Unlike −Infinity, it survives JSON. */
const EARLIEST_HEAD = Number.MIN_SAFE_INTEGER;

/** How long a producer may take to bring every partition to the same event time. */
const PRODUCER_SKEW_MS = 2000;

/** Versions of windows that are not yet stored are held to spare building them again. This bounds their memory. */
const MAX_HELD_VERSIONS = 4;

/** Stores the graph of each slide, once every partition has passed its end. */
export class WindowRecorder implements Recorder {
  /** The first head whose window has not been dealt with. */
  head = EARLIEST_HEAD;
  private released?: number;
  private liveHead?: number;
  /** The last version at each head. Of older ones only the head is kept. */
  private readonly published = new Map<number, PackedVersion | undefined>();
  /** When the live window reached each of its latest heads. */
  private arrivals: { head: number; at: number }[] = [];
  private readonly drained = new Map<number, Drained>();

  constructor(
    readonly step: number,
    private readonly parts: RecorderParts,
  ) {}

  get liveTime(): number | undefined {
    return this.liveHead === undefined ? undefined : (this.liveHead + 1) * this.step;
  }

  get resumesAt(): number | undefined {
    return this.liveHead === undefined ? undefined : Math.min(this.head, this.liveHead) * this.step;
  }

  note({ packed }: Published): void {
    const { window } = packed.info;
    if (!window) return;
    const head = Math.round(window.to / this.step) - 1;
    // At the start, and when a wrong clock has been outvoted and the window has gone back.
    if (this.liveHead === undefined || head < this.liveHead) this.resumeBefore(head);
    if (head !== this.liveHead) this.arrivals.push({ head, at: Date.now() });
    this.liveHead = head;
    this.published.set(head, packed);
    const oldest = [...this.published.keys()].at(-1 - MAX_HELD_VERSIONS);
    if (oldest !== undefined) this.published.set(oldest, undefined);
  }

  /** A partition that has read all its input no longer holds up the windows that had ended a little earlier. */
  report({ partition, lag, nextOffset = 0, sentAt, lagAt = sentAt }: PartitionReport): void {
    const endSeenAt = Math.min(Date.now(), lagAt);
    const passed = this.arrivals.findLast(({ at }) => at <= endSeenAt - PRODUCER_SKEW_MS);
    if (lag === 0 && passed) this.drained.set(partition, { head: passed.head, nextOffset });
  }

  async storeNext(): Promise<boolean> {
    if (this.released !== this.head) {
      const { head } = this;
      await this.parts.release();
      this.released = head;
    }
    if (this.liveHead === undefined || this.head >= this.liveHead) return false;
    const from = this.head;
    const versions = new Map(this.published);
    const { head, content, skipped } = await this.parts.pastWindow({
      from,
      partitionCount: this.parts.partitionCount(),
      drained: this.drained,
      published: new Map([...versions].map(([at, packed]) => [at, packed?.info.totalWeight ?? NaN])),
    });
    if (skipped && head > from) await this.parts.listAgain();
    if (content)
      await this.parts.store((head + 1) * this.step, content === 'published' ? versions.get(head)! : content);
    if (this.head !== from) return true;
    this.head = content ? head + 1 : head;
    for (const old of this.published.keys()) if (old < this.head) this.published.delete(old);
    this.arrivals = this.arrivals.filter((arrival) => arrival.head >= this.head);
    return this.head !== from;
  }

  private resumeBefore(liveHead: number): void {
    const last = this.parts.storedTimes().findLast((time) => time <= liveHead * this.step);
    this.head = last === undefined ? EARLIEST_HEAD : Math.ceil(last / this.step);
    this.arrivals = [];
    this.published.clear();
    this.drained.clear();
  }
}
