import type { Summary } from '@cutstream/core/partition';
import type { PackedVersion, Published } from '../versions';
import type { PastWindow, WindowRequest } from './past-window';

/** Decides which graphs go into the history, and under which times. */
export interface Recorder {
  readonly step: number;
  /** The time of the live graph. */
  readonly liveTime: number | undefined;
  /** The start of the first step that is live or still to be stored. */
  readonly resumesAt: number | undefined;
  /** Hears of every merge. `newest` is the newest event time, where there is no window. */
  note(published: Published, newest: number | undefined): void;
  /** Stores one graph if one is due, and resolves to whether there may be more. */
  storeNext(): Promise<boolean>;
}

export interface RecorderParts {
  /** The times of the stored graphs, oldest first. */
  storedTimes(): number[];
  /** Takes a version, or the summaries to build one from. */
  store(time: number, content: PackedVersion | Summary[]): Promise<void>;
  /** Learns of the graphs that another aggregator has stored. */
  listAgain(): Promise<void>;
  pastWindow(request: WindowRequest): Promise<PastWindow>;
  partitionCount(): number;
  /** Tells the partitions that they may drop the panes which only stored windows need. */
  release(): Promise<void>;
}
