import type { WindowSettings } from '../settings';

const MINUTE = 60_000;

/** An event this close to its arrival shows that the stream is live, and no replay. */
const LIVE_TOLERANCE = 5 * MINUTE;

/** Events further ahead of the wall clock than this, and than the window is long, are rejected. */
const FUTURE_TOLERANCE = 24 * 60 * MINUTE;

/** A leap takes a run of far events: one for every hundred in the window, within these bounds. */
const MIN_RUN = 2;
const MAX_RUN = 32;

/** This many late events in a row outvote a first event that stands alone. */
const OUTVOTE_RUN = 8;

export interface ClockState {
  /** The newest pane in the window; null before the first event. */
  head: number | null;
  /** False while the head rests on a single event. */
  firm: boolean;
  /** The panes of the latest events, if all of them were far ahead. */
  farRun: number[];
  /** How many events were late while the head was not firm. */
  lateRun: number;
  /** The newest event time in the window, and how long after it that event arrived. */
  newest: number;
  delay: number;
  live: boolean;
}

export type Placement = 'inside' | 'ahead' | 'late';

export function paneCount({ length, slide }: WindowSettings): number {
  return Math.round(length / slide);
}

export function isTooFarAhead(time: number, now: number, window: WindowSettings): boolean {
  return time > now + Math.max(window.length, FUTURE_TOLERANCE);
}

/** Whether moving the head to `pane` would empty the window. */
function isLeap(head: number, pane: number, window: WindowSettings): boolean {
  return pane - head >= Math.max(2, paneCount(window));
}

/** The head of all partitions together: the furthest, so that an idle one freezes nothing, unless it is a lone leap. */
export function commonHead(clocks: ClockState[], window: WindowSettings): number | null {
  const heads = (firm: boolean): number[] =>
    clocks.flatMap((c) => (c.firm === firm && c.head !== null ? [c.head] : []));
  const [firm, unsure] = [heads(true), heads(false)];
  if (firm.length + unsure.length === 0) return null;
  const trusted = firm.length > 0 ? Math.max(...firm) : Math.min(...unsure);
  return Math.max(trusted, ...unsure.filter((head) => !isLeap(trusted, head, window)));
}

/** Decides where one partition's window ends, from event times that may be out of order or plainly wrong. */
export class WindowClock {
  constructor(
    private readonly window: WindowSettings,
    readonly state: ClockState = { head: null, firm: false, farRun: [], lateRun: 0, newest: 0, delay: 0, live: false },
  ) {}

  /** Takes note of an event, which may move the head. `eventsInside` is asked only for an event far ahead. */
  observe(time: number, now: number, eventsInside: () => number): Placement {
    const { state, window } = this;
    const pane = Math.floor(time / window.slide);
    if (state.head === null) return this.restartAt(pane, time, now);
    if (pane <= state.head - paneCount(window)) {
      return !state.firm && ++state.lateRun === OUTVOTE_RUN ? this.restartAt(pane, time, now) : 'late';
    }
    if (pane > state.head && this.isFar(state.head, pane, now)) {
      state.farRun.push(pane);
      if (state.farRun.length < Math.min(MAX_RUN, Math.max(MIN_RUN, eventsInside() / 100))) return 'ahead';
      // The run may itself hold an outlier, so the head follows it only in small steps.
      state.head = state.farRun
        .sort((a, b) => a - b)
        .reduce((head, next) => (isLeap(head, next, window) ? head : next));
    } else if (pane > state.head) {
      state.head = pane;
    }
    state.firm = true;
    if (state.farRun.length > 0) state.farRun = [];
    if (pane > state.head) return 'ahead';
    if (time > state.newest) this.noteNewest(time, now);
    return 'inside';
  }

  /** Where the head would be had a live stream gone on; a replay's stays where it is. */
  headAt(now: number): number | null {
    const { head, live, delay } = this.state;
    return head !== null && live ? Math.max(head, Math.floor((now - delay) / this.window.slide)) : head;
  }

  /** Returns whether the head moved. */
  advanceTo(head: number): boolean {
    if (this.state.head !== null && head <= this.state.head) return false;
    this.state.head = head;
    this.state.firm = true;
    return true;
  }

  private isFar(head: number, pane: number, now: number): boolean {
    const latestPlausible = Math.floor((now + LIVE_TOLERANCE) / this.window.slide) + 1;
    return isLeap(head, pane, this.window) || (pane > latestPlausible && head <= latestPlausible);
  }

  private restartAt(pane: number, time: number, now: number): Placement {
    Object.assign(this.state, { head: pane, lateRun: 0, live: false });
    this.noteNewest(time, now);
    return 'inside';
  }

  private noteNewest(time: number, now: number): void {
    this.state.newest = time;
    this.state.delay = now - time;
    this.state.live ||= Math.abs(now - time) <= LIVE_TOLERANCE;
  }
}
