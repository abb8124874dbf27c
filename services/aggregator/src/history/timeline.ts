import type { Gap } from '@cutstream/analysis/changes';
import type { StoredRecord } from '@cutstream/runtime/ports';

/** This many of the newest steps keep every graph. Beyond that, each doubling of age halves how many are kept. */
const DENSE_STEPS = 360;

/** The size limit thins no further than this, and then removes the oldest graphs. */
const MIN_DENSE_STEPS = 4;

/** A stored graph. Its name holds all of this but the size, so that the start reads no graph. */
export interface StoredGraph extends StoredRecord {
  /** The end of its window. */
  time: number;
  /** The slide or the interval. */
  step: number;
  /** When the unbroken run of graphs that it belongs to began. It tells a gap from thinning. */
  runStart: number;
}

export interface Retention {
  keepMs: number;
  maxBytes: number;
}

export function parseEntry(record: StoredRecord): StoredGraph | undefined {
  const [, time, step, runStart] = (/^graph_(-?\d+)_(\d+)_(-?\d+)$/.exec(record.name) ?? []).map(Number);
  return time === undefined ? undefined : { ...record, time, step, runStart };
}

/** The entry of a graph that follows `entries`, which are in order of time, as everywhere in this file. */
export function newEntry(entries: StoredGraph[], time: number, step: number, size: number): StoredGraph {
  const previous = entries.findLast((entry) => entry.time < time);
  const runStart = previous && previous.time >= time - step ? previous.runStart : time - step;
  return { name: `graph_${time}_${step}_${runStart}`, size, time, step, runStart };
}

/** The entry whose step holds the time or, where that one was thinned away, the next of its run. */
export function entryAt(entries: StoredGraph[], time: number): StoredGraph | undefined {
  const index = entries.findIndex((entry) => entry.time >= time);
  if (index < 0) return undefined;
  const entry = entries[index];
  return time >= (index === 0 ? entry.time - entry.step : entry.runStart) ? entry : undefined;
}

/** `resumesAt` is the start of the first step that is live or still to be stored. */
export function gapsOf(entries: StoredGraph[], resumesAt = -Infinity): Gap[] {
  return entries.flatMap(({ time }, index) => {
    const to = entries.at(index + 1)?.runStart ?? resumesAt;
    return to > time ? [{ from: time, to }] : [];
  });
}

export function bytesOf(entries: StoredGraph[]): number {
  return entries.reduce((sum, { size }) => sum + size, 0);
}

/** The entries to keep. The newest always stays. */
export function retained(entries: StoredGraph[], { keepMs, maxBytes }: Retention): StoredGraph[] {
  const newest = entries.at(-1)?.time ?? 0;
  const recent = entries.filter(({ time }) => time > newest - keepMs);
  let kept = thinned(recent, DENSE_STEPS);
  for (let dense = DENSE_STEPS; bytesOf(kept) > maxBytes && dense > MIN_DENSE_STEPS;) {
    dense = Math.max(MIN_DENSE_STEPS, Math.floor(0.9 * dense));
    kept = thinned(recent, dense);
  }
  let excess = bytesOf(kept) - maxBytes;
  while (excess > 0 && kept.length > 1) excess -= kept.shift()!.size;
  return kept;
}

/** Keeps the last entry of each stretch of 2, 4, 8, … steps. Stretches nest, so a later thinning agrees with this one. */
function thinned(entries: StoredGraph[], denseSteps: number): StoredGraph[] {
  const newest = entries.at(-1)?.time ?? 0;
  return entries.filter(({ time, step, runStart }, index) => {
    const next = entries.at(index + 1);
    const age = (newest - time) / step;
    if (next?.runStart !== runStart || age < denseSteps) return true;
    const stretch = step * 2 ** (1 + Math.floor(Math.log2(age / denseSteps)));
    return Math.ceil(time / stretch) !== Math.ceil(next.time / stretch);
  });
}
