import type { WindowSettings } from '../settings';

const MINUTE = 60_000;

/** An event this close to its arrival shows that the stream is live, and no replay. */
const LIVE_TOLERANCE = 5 * MINUTE;

/** A window may run ahead of the wall clock by this share of its length, up to the limit below. */
const CLOCK_TOLERANCE_SHARE = 0.25;
export const MAX_CLOCK_TOLERANCE = 5 * MINUTE;

/** Two readings of the wall clock may reach a partition in the wrong order by this much. */
const CLOCK_JITTER = 1000;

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
  /** How many of the latest events were beyond the wall clock, if all of them were. Absent in format version 1. */
  earlyRun?: number;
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

/** How far ahead of the wall clock an event may be stamped without being early, in milliseconds. */
export function clockTolerance({ length }: WindowSettings): number {
  return Math.min(MAX_CLOCK_TOLERANCE, CLOCK_TOLERANCE_SHARE * length);
}

/** The newest pane that the window may end with. */
function latestHead(now: number, window: WindowSettings): number {
  return Math.floor((now + clockTolerance(window)) / window.slide);
}

/** Whether a head is one that no correct clock allowed: an older release wrote it, or the wall clock was set back. */
function isAheadOfClock(head: number, now: number, window: WindowSettings): boolean {
  return head > latestHead(now + CLOCK_JITTER, window);
}

/** Whether moving the head to `pane` would empty the window. */
function isLeap(head: number, pane: number, window: WindowSettings): boolean {
  return pane - head >= Math.max(2, paneCount(window));
}

/** The head of all partitions together: the furthest, so that an idle one freezes nothing, unless it is a lone leap. */
export function commonHead(clocks: ClockState[], window: WindowSettings, now: number): number | null {
  const allowed = (head: number): number => (isAheadOfClock(head, now, window) ? Math.floor(now / window.slide) : head);
  const heads = (firm: boolean): number[] =>
    clocks.flatMap((c) => (c.firm === firm && c.head !== null ? [allowed(c.head)] : []));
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
    if (pane > latestHead(now, window) && pane > (state.head ?? -Infinity)) {
      state.earlyRun = (state.earlyRun ?? 0) + 1;
      return 'ahead';
    }
    state.earlyRun = 0;
    if (state.head === null) return this.restartAt(pane, time, now);
    if (pane <= state.head - paneCount(window)) {
      return !state.firm && ++state.lateRun === OUTVOTE_RUN ? this.restartAt(pane, time, now) : 'late';
    }
    if (pane > state.head && isLeap(state.head, pane, window)) {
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

  /**
   * Moves the head of a live stream on with the wall clock; a replay's stays where it is. A stream whose events are
   * all early is live once the clock has reached one of them, which `isAnyPaneDue` says. Returns whether it moved.
   */
  tick(now: number, isAnyPaneDue: boolean): boolean {
    const { state } = this;
    if (!state.live && isAnyPaneDue && (state.head === null || (state.earlyRun ?? 0) >= MAX_RUN))
      this.noteNewest(now, now);
    return state.live && this.advanceTo(Math.floor((now - Math.max(0, state.delay)) / this.window.slide), now);
  }

  /** Returns whether the head moved. */
  advanceTo(head: number, now: number): boolean {
    if (head <= (this.state.head ?? -Infinity) || head > latestHead(now, this.window)) return false;
    this.state.head = head;
    this.state.firm = true;
    return true;
  }

  /** Brings a head that is ahead of the wall clock back to it, and returns whether it had to. */
  recover(now: number): boolean {
    if (this.state.head === null || !isAheadOfClock(this.state.head, now, this.window)) return false;
    this.state.farRun = [];
    this.restartAt(Math.floor(now / this.window.slide), now, now);
    return true;
  }

  private restartAt(pane: number, time: number, now: number): Placement {
    Object.assign(this.state, { head: pane, lateRun: 0, live: false });
    this.noteNewest(time, now);
    return 'inside';
  }

  private noteNewest(time: number, now: number): void {
    this.state.newest = Math.min(time, now);
    this.state.delay = now - this.state.newest;
    this.state.live ||= this.state.delay <= LIVE_TOLERANCE;
  }
}
