/** Counts since the pipeline began. */
export interface TimingCounts {
  events: number;
  early: number;
  late: number;
}

/** A warning is about the last period, and is gone that long after the last such event. */
const PERIOD_MS = 15 * 60_000;
const STEP_MS = 60_000;

/** One stray event is not worth a warning, and nor are the few stragglers that any large stream has. */
const LEAST_COUNT = 2;
const LEAST_LATE_SHARE = 0.001;

/** Warns when events have lately been ahead of the clock, or too old for the window. */
export class MistimedEvents {
  /** Oldest first. What was counted before this process began is taken for recent, so that a restart hides nothing. */
  private readonly past: (TimingCounts & { at: number })[];
  private latest: TimingCounts = { events: 0, early: 0, late: 0 };

  constructor(startedAt: number) {
    this.past = [{ ...this.latest, at: startedAt }];
  }

  note({ events, early, late }: TimingCounts, now: number): void {
    this.advance(now);
    this.latest = { events, early, late };
  }

  warnings(now: number): string[] {
    this.advance(now);
    const [before] = this.past;
    const [events, early, late] = (['events', 'early', 'late'] as const).map(
      (name) => this.latest[name] - before[name],
    );
    const warnings: string[] = [];
    if (early >= LEAST_COUNT) {
      warnings.push(
        `${early} recent events were early: stamped ahead of the clock, they count in no cut until their time comes. ` +
          "Check the senders' clocks and time zones",
      );
    }
    if (late >= Math.max(LEAST_COUNT, LEAST_LATE_SHARE * events)) {
      warnings.push(
        `${late} recent events were late: older than the window, they count in no cut. ` +
          "Check the senders' clocks and time zones, or use a longer --window",
      );
    }
    return warnings;
  }

  private advance(now: number): void {
    const { past } = this;
    const last = past[past.length - 1];
    // The counts have stood still since the last note, so they held from the next step on.
    if (now - last.at >= STEP_MS) past.push({ ...this.latest, at: last.at + STEP_MS }, { ...this.latest, at: now });
    while (past.length > 1 && now - past[1].at >= PERIOD_MS) past.shift();
  }
}
