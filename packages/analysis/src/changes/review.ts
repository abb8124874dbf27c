import type { BoundedGraph } from '../queries';
import type { Measured, TimedChange } from './answers';
import { compare, type Comparison } from './comparison';
import { type ChangeOrigin, describeChange, measureIn, changeOrigin, withEdgesIn } from './describe';
import { departureOf, isSeasonal, type PastLevel } from './past-levels';
import { byImportance, causeWithin, type Finding, MIN_SCORE, searchChanges } from './search';
import { areAlike, weightIn } from './sides';

/** A change is over once its weight is back within this factor of what is expected. */
const RECOVERED = 0.85;

/** With a past of this many separate windows, a candidate's own spread leads, and the two graphs need show less. */
const LONG_PAST = 6;
const SUPPORTING_SCORE = 3.5;

/** A window with less than this share of the usual weight has only begun, and is no measure of the traffic. */
export const MIN_FILL = 1 / 3;

/** What is new, and a host that has gone, cannot be said to recover. It is told for this many steps. */
const NEWS_STEPS = 24;

const MAX_OPEN = 50;
const MAX_CLOSED = 100;

export interface DatedGraph {
  /** The end of its window, or its time where there is none. */
  time: number;
  /** No event before this counts in it: the start of its window, −Infinity without one, and `time` for a topology. */
  start: number;
  totalWeight: number;
  bounded: BoundedGraph;
}

/** A change that a service keeps in mind. It is stored, so it holds all that is needed after its past has expired. */
export interface FollowedChange extends Finding {
  id: string;
  origin: ChangeOrigin;
  since: number;
  beforeTime: number;
  /** When it was found. */
  foundTime: number;
  /** Its weight before: as it was in a steady graph, and otherwise as a share of the total. */
  usual: number;
  isSteady: boolean;
  rose: boolean;
  latest?: { time: number; after: Measured; expected: number };
  /** Set when it is over. Until then the past is no guide to this link: since it began, or at all if it was accepted. */
  closed?: { time: number; accepted: boolean };
}

export interface ReviewOptions {
  followed: FollowedChange[];
  /** The time from one graph to the next. */
  step: number;
  /** Looks for sudden changes only, at a third of the cost. */
  isQuick?: boolean;
}

export interface Review {
  followed: FollowedChange[];
  /** The open ones, most telling first. */
  changes: TimedChange[];
}

/** Closes the changes that have recovered, and looks for new ones. `past` is oldest first. */
export function reviewChanges(
  now: DatedGraph,
  past: DatedGraph[],
  { followed: earlier, step, isQuick }: ReviewOptions,
): Review {
  const weights = new Map(earlier.filter(isOpen).map((change) => [change, weightIn(now.bounded, change)]));
  const volume = unchangedVolume(now, weights);
  let followed = earlier.flatMap((change) =>
    change.closed ? [change] : stillFollowed(change, now, weights.get(change)!, expectedOf(change, volume), step),
  );
  for (const baseline of baselinesFor(now, past).slice(0, isQuick ? 1 : undefined)) {
    const comparison = compare(baseline.bounded, now.bounded, baseline.time > now.start);
    followed = followed.map((change) => narrowed(change, now, baseline, comparison));
    followed.push(...newChanges(now, past, baseline, comparison, followed));
  }

  const open = followed.filter(isOpen).sort(byImportance).slice(0, MAX_OPEN);
  const oldest = past.at(0)?.time ?? -Infinity;
  const closed = followed.filter((change) => change.closed && change.closed.time >= oldest).slice(-MAX_CLOSED);
  const after = new Map<FollowedChange, Measured>(open.map((change) => [change, measureIn(now.bounded, change)]));
  const finalVolume = unchangedVolume(now, new Map([...after].map(([change, { value }]) => [change, value])));
  const measured = open.map((change) => ({
    ...change,
    origin: withEdgesIn(now.bounded, change.origin),
    latest: { time: now.time, after: after.get(change)!, expected: expectedOf(change, finalVolume) },
  }));
  return { followed: [...closed, ...measured], changes: openChanges(measured) };
}

/** The open changes as they were last measured. */
export function openChanges(followed: FollowedChange[]): TimedChange[] {
  return followed.flatMap(({ id, since, beforeTime, origin, latest, closed }) =>
    latest && !closed ? [{ id, since, beforeTime, ...describeChange(origin, latest.after, latest.expected) }] : [],
  );
}

export function changeId(time: number, index: number): string {
  return `${time}-${index + 1}`;
}

function isOpen({ closed }: FollowedChange): boolean {
  return closed === undefined;
}

function expectedOf({ usual, isSteady }: FollowedChange, volume: number): number {
  return isSteady ? usual : usual * volume;
}

/** What the total would be without the open changes, so that one surge does not make every other link look low. */
function unchangedVolume({ totalWeight }: DatedGraph, weights: Map<FollowedChange, number>): number {
  let [weight, share] = [totalWeight, 1];
  for (const [change, own] of weights) if (!change.isSteady) [weight, share] = [weight - own, share - change.usual];
  // Changes may share edges, and then their sum means little.
  return weight > 0 && share > MIN_FILL ? weight / share : totalWeight;
}

function stillFollowed(
  change: FollowedChange,
  now: DatedGraph,
  weight: number,
  expected: number,
  step: number,
): FollowedChange[] {
  const hasRecovered = change.rose ? RECOVERED * weight <= expected : expected > 0 && weight >= RECOVERED * expected;
  // One that came and went within a window has left no trace in the history.
  if (hasRecovered) return now.time <= change.since ? [] : [{ ...change, closed: { time: now.time, accepted: false } }];
  const isNews = change.usual === 0 || (change.kind === 'vertex' && !change.isSteady);
  const hasLapsed = isNews && now.time - change.foundTime > NEWS_STEPS * step;
  return [hasLapsed ? { ...change, closed: { time: now.time, accepted: true } } : change];
}

/** The latest graph that shares no event with this one shows a sudden change, and older ones show a slow one. */
function baselinesFor(now: DatedGraph, past: DatedGraph[]): DatedGraph[] {
  const filled = past.filter(({ totalWeight }) => totalWeight > 0);
  if (now.totalWeight === 0 || filled.length === 0) return [];
  const apart = filled.filter(({ time }) => time <= now.start);
  const pool = apart.length > 0 ? apart : filled;
  return [...new Set([pool.at(-1)!, pool[(pool.length - 1) >> 1], pool[0]])];
}

function misleads({ closed, since }: FollowedChange, time: number): boolean {
  return closed !== undefined && time < closed.time && (closed.accepted || time >= since);
}

/** It keeps its id and its onset. */
function narrowed(
  change: FollowedChange,
  now: DatedGraph,
  baseline: DatedGraph,
  comparison: Comparison,
): FollowedChange {
  const graphs = [baseline.bounded, now.bounded];
  const sides = isOpen(change) && baseline.time <= change.beforeTime && causeWithin(comparison, graphs, change);
  if (!sides) return change;
  const link = { ...change, ...sides, kind: 'link' as const, beforeTime: baseline.time };
  const usual = weightIn(baseline.bounded, link) / (change.isSteady ? 1 : baseline.totalWeight);
  return { ...link, usual, isNew: usual === 0, origin: changeOrigin(comparison, graphs, link) };
}

function newChanges(
  now: DatedGraph,
  past: DatedGraph[],
  baseline: DatedGraph,
  comparison: Comparison,
  followed: FollowedChange[],
): FollowedChange[] {
  const graphs = [baseline.bounded, now.bounded];
  const { scale, isSteady } = comparison;
  const isAbsolute = isSteady && scale === 1;
  const onsets = new Map<Finding, { since: number; usual: number; rose: boolean }>();

  const confirm = (finding: Finding, score: number): boolean => {
    const alike = followed.filter((change) => areAlike(change, finding));
    if (alike.some(isOpen)) return false;
    const levels = past.flatMap(({ time, totalWeight, bounded }): PastLevel[] =>
      totalWeight > 0 ? [{ time, share: weightIn(bounded, finding) / (isAbsolute ? 1 : totalWeight) }] : [],
    );
    const level = {
      time: now.time,
      share: weightIn(now.bounded, finding) / (isAbsolute ? 1 : scale * baseline.totalWeight),
    };
    const healthy = levels.filter(({ time }) => !alike.some((change) => misleads(change, time)));
    const usual = levels.find(({ time }) => time === baseline.time)!.share;
    const departure = departureOf(healthy, level, baseline.time);
    if (!departure || (!isSteady && isSeasonal(levels, level, usual, departure))) return false;
    const windows = past.filter(({ time }) => time <= departure.usual.to).length;
    const separate = Math.min(windows, 1 + (departure.usual.to - departure.usual.from) / (now.time - now.start));
    const [least, most] = [
      Math.min(score, departure.score),
      separate >= LONG_PAST ? Math.max(score, departure.score) : score,
    ];
    if (least < SUPPORTING_SCORE || most < MIN_SCORE) return false;
    onsets.set(finding, { since: departure.since, usual, rose: level.share > usual });
    return true;
  };

  const known = followed.filter((change) => isOpen(change) || misleads(change, baseline.time));
  const taken = new Set(followed.map(({ id }) => id));
  return searchChanges(comparison, graphs, { known, confirm, minScore: SUPPORTING_SCORE }).map((finding) => {
    let index = 0;
    while (taken.has(changeId(now.time, index))) index++;
    const id = changeId(now.time, index);
    taken.add(id);
    const times = { beforeTime: baseline.time, foundTime: now.time };
    return {
      ...finding,
      id,
      origin: changeOrigin(comparison, graphs, finding),
      ...times,
      ...onsets.get(finding)!,
      isSteady: isAbsolute,
    };
  });
}
