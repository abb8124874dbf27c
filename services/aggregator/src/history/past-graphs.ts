import type { Gap } from '@cutstream/analysis/changes';
import { HttpError } from '@cutstream/runtime/http';
import { Published } from '../versions';
import type { Archive } from './archive';
import type { GraphHandle } from './history-thread';
import type { Recorder } from './recorder';
import { type StoredGraph, entryAt, gapsOf } from './timeline';

/** Past graphs that stay unpacked for queries and downloads. */
const MAX_OPEN_GRAPHS = 2;

/** The stored graphs and the live one, by time. */
export class PastGraphs {
  /** Set once the pipeline's settings are known. */
  recorder?: Recorder;
  private readonly open = new Map<string, Published>();
  private readonly liveKeys = new WeakMap<Published, string>();
  private liveCount = 0;

  constructor(
    private readonly current: () => Published,
    private readonly archive?: Archive,
  ) {}

  /** The end of the live window. Without a window or a history, the time of the version. */
  get liveTime(): number | undefined {
    const { window, publishedAt, version } = this.current().packed.info;
    return this.recorder?.liveTime ?? window?.to ?? (version > 0 ? publishedAt : undefined);
  }

  /** After a wrong clock has been outvoted, some stored graphs may lie ahead of the live one. */
  get entries(): StoredGraph[] {
    const { liveTime = Infinity } = this;
    return this.archive?.entries.filter(({ time }) => time < liveTime) ?? [];
  }

  get gaps(): Gap[] {
    return gapsOf(this.entries, this.recorder?.resumesAt);
  }

  stored(): GraphHandle[] {
    return this.entries.map((entry) => this.handleOf(entry));
  }

  live(): GraphHandle[] {
    const published = this.current();
    if (!this.liveKeys.has(published)) this.liveKeys.set(published, `live_${this.liveCount++}`);
    const [key, time] = [this.liveKeys.get(published)!, this.liveTime];
    return time === undefined ? [] : [{ key, time, size: 0, load: () => Promise.resolve(published.packed) }];
  }

  /** The graph whose step holds the time. The live graph stands for all times from its own step on. */
  find(time: number): GraphHandle {
    const { entries, recorder } = this;
    const entry = entryAt(entries, time);
    if (entry) return this.handleOf(entry);
    const [live] = this.live();
    const { window } = this.current().packed.info;
    const liveFrom = recorder
      ? (Math.ceil(live?.time / recorder.step) - 1) * recorder.step
      : (window?.from ?? live?.time);
    if (time >= liveFrom) return live;
    throw new HttpError(404, `no graph holds ${iso(time)}: ${this.whyNone(time)}`);
  }

  async dated(at: number): Promise<{ published: Published; time: number }> {
    const current = this.current();
    const handle = this.find(at);
    if (handle.size === 0) return { published: current, time: handle.time };
    let published = this.open.get(handle.key);
    if (!published) {
      const packed = await handle.load();
      const { error, guarantee } = packed.info;
      published = new Published(packed, { error, guarantee }, current.watch);
    }
    this.open.delete(handle.key);
    this.open.set(handle.key, published);
    if (this.open.size > MAX_OPEN_GRAPHS) this.open.delete(this.open.keys().next().value!);
    return { published, time: handle.time };
  }

  private handleOf(entry: StoredGraph): GraphHandle {
    const { name, time, size } = entry;
    return { key: `${name}_${size}`, time, size, load: () => this.archive!.load(entry) };
  }

  private whyNone(time: number): string {
    if (!this.archive) return 'no history is kept; start the service with --history, such as --history 7d';
    const gap = this.gaps.find(({ from, to }) => from <= time && time <= to);
    if (gap) return `none was published from ${iso(gap.from)} to ${iso(gap.to)}`;
    const oldest = this.entries.at(0);
    if (!oldest || time > oldest.time) return 'it has not been stored yet';
    const unitHint = time > 0 && time < 1e11 ? '; a time is in milliseconds' : '';
    return `the history begins at ${iso(oldest.time - oldest.step)}${unitHint}`;
  }
}

function iso(time: number): string {
  return new Date(time).toISOString();
}
