import { MIN_CONTRAST } from './candidates';
import { contrast, quantile } from './statistics';

const DAY_MS = 86_400_000;

/** Traffic repeats itself after these, so a level that it had then is no news. */
export const SEASONS_MS = [DAY_MS, 7 * DAY_MS];

/** Three quarters of the draws of a standard normal lie this close to 0. A past fault may take up the last quarter. */
const SPREAD_QUANTILE = { share: 0.75, value: 1.15 };
const MIN_SPREAD_LEVELS = 3;

/** A candidate's weight in one graph, as a share of the overall volume. */
export interface PastLevel {
  time: number;
  share: number;
}

interface Departure {
  /** The first time that shows it. */
  since: number;
  /** The distance from the usual level, in units of the spread around that level. */
  score: number;
  /** The times of the first and the last level that the usual one was taken from. */
  usual: { from: number; to: number };
}

/**
 * Whether the last level has left the usual one and not come back. The past is split at each time from `baseline` on
 * into a usual stretch and a departure, so that a slow or a long fault does not count as the candidate's own spread.
 */
export function departureOf(past: PastLevel[], now: PastLevel, baseline: number): Departure | undefined {
  const sign = Math.sign(now.share - (past.find(({ time }) => time === baseline)?.share ?? now.share));
  const leastUsual = Math.min(MIN_SPREAD_LEVELS, Math.ceil(past.length / 6));
  let best: Departure | undefined;
  for (let count = past.length; count >= Math.max(1, leastUsual) && past[count - 1].time >= baseline; count--) {
    const usual = past.slice(0, count).map(({ share }) => share);
    const centre = quantile(usual, 0.5);
    const distanceOf = (share: number): number => sign * contrast(centre, share);
    const distance = distanceOf(now.share);
    const later = past.slice(count).map(({ share }) => distanceOf(share) / distance);
    if (distance < MIN_CONTRAST || hasReturned(later)) continue;
    const spread = spreadOf(usual.map(distanceOf));
    const departed = Math.min(distance / 2, Math.max(MIN_CONTRAST * 0.85, 2.5 * spread));
    const since = past.at(past.findLastIndex(({ share }) => distanceOf(share) < departed) + 1)?.time ?? now.time;
    const score = distance / spread;
    // A longer usual stretch says more, so a shorter one is taken only if it is much quieter.
    if (
      !best ||
      (score > 1.5 * best.score && count >= MIN_SPREAD_LEVELS) ||
      (score === Infinity && best.score < Infinity)
    )
      best = { since, score, usual: { from: past[0].time, to: past[count - 1].time } };
  }
  return best;
}

/** Whether the candidate stood about as far from its usual level a day or a week ago, before this departure began. */
export function isSeasonal(past: PastLevel[], now: PastLevel, usualShare: number, { since }: Departure): boolean {
  const distance = contrast(usualShare, now.share);
  return past.some(
    ({ time, share }) =>
      time < since && SEASONS_MS.includes(now.time - time) && contrast(usualShare, share) / distance > 0.6,
  );
}

/** `distances` are shares of the present one. */
function hasReturned(distances: number[]): boolean {
  const first = distances.findIndex((distance) => distance >= 0.6);
  return first >= 0 && distances.slice(first).some((distance) => distance <= 0.3);
}

/** Widened for few levels, and 0 for too few to tell. */
function spreadOf(distances: number[]): number {
  if (distances.length < MIN_SPREAD_LEVELS) return 0;
  const typical = quantile(distances.map(Math.abs), SPREAD_QUANTILE.share) / SPREAD_QUANTILE.value;
  return typical * (1 + 2 / distances.length);
}
