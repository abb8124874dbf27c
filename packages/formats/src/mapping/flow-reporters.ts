import type { FieldValues } from './field-values';

/** The slots that tell a flow, who reported it, and when. */
export interface ReportSlots {
  flow: number[];
  reporter: number[];
  time: number;
}

/** Reports of one flow that lie further apart than this are of two flows. */
const TOLERANCE_SECONDS = 15 * 60;

/** An entry is two hashes of the flow, one of its reporter, and the first and last second of the reports. */
const ENTRY = 5;
const FIRST_SLOTS = 1 << 10;
const MAX_SLOTS = 1 << 20;

/**
 * Finds the second report of a flow where nothing in it says so, as when both interfaces log it. The first to report a
 * flow keeps it, so the two need not agree on their intervals. At least the last 500,000 flows are remembered.
 */
export class FlowReporters {
  private recent: Int32Array = new Int32Array(ENTRY * FIRST_SLOTS);
  private older?: Int32Array;
  private count = 0;

  /** Whether another has reported the flow in `values`. One that lacks a field is never a duplicate. */
  isDuplicate(values: FieldValues, { flow, reporter, time }: ReportSlots): boolean {
    if (!values.has(time) || !values.has(flow[0])) return false;
    const a = hashOf(values, flow, 0x811c9dc5) | 1;
    const b = hashOf(values, flow, 0x3c6ef372);
    const own = hashOf(values, reporter, 0x811c9dc5);
    const second = (values.time(time, 'auto', false) / 1000) | 0;
    if (2 * ENTRY * this.count >= this.recent.length) this.makeRoom();
    const { recent, older } = this;
    const at = find(recent, a, b);
    if (recent[at] === 0) {
      const before = older ? find(older, a, b) : -1;
      recent[at] = a;
      recent[at + 1] = b;
      recent[at + 2] = own;
      recent[at + 3] = recent[at + 4] = second;
      if (older && older[before] !== 0) for (let i = 2; i < ENTRY; i++) recent[at + i] = older[before + i];
      this.count++;
    }
    const isNear = second >= recent[at + 3] - TOLERANCE_SECONDS && second <= recent[at + 4] + TOLERANCE_SECONDS;
    if (recent[at + 2] !== own) {
      if (isNear) return true;
      recent.set([own, second, second], at + 2);
    }
    recent[at + 3] = Math.min(recent[at + 3], second);
    recent[at + 4] = Math.max(recent[at + 4], second);
    return false;
  }

  private makeRoom(): void {
    const full = this.recent;
    if (full.length === ENTRY * MAX_SLOTS) {
      [this.older, this.recent, this.count] = [full, this.older?.fill(0) ?? new Int32Array(full.length), 0];
      return;
    }
    const grown = (this.recent = new Int32Array(4 * full.length));
    for (let from = 0; from < full.length; from += ENTRY) {
      if (full[from] === 0) continue;
      const to = find(grown, full[from], full[from + 1]);
      for (let i = 0; i < ENTRY; i++) grown[to + i] = full[from + i];
    }
  }
}

function hashOf(values: FieldValues, slots: number[], seed: number): number {
  for (const slot of slots) seed = values.hash(slot, seed);
  return seed;
}

/** The entry of a flow, or the free one where it belongs. */
function find(entries: Int32Array, a: number, b: number): number {
  const mask = entries.length / ENTRY - 1;
  for (let slot = b & mask; ; slot = (slot + 1) & mask) {
    const at = ENTRY * slot;
    if (entries[at] === 0 || (entries[at] === a && entries[at + 1] === b)) return at;
  }
}
