import type { Bottleneck } from '@cutstream/analysis/queries';
import type { AccuracyStatus, Status } from '@cutstream/formats/api';
import { amount, clock, counted, duration, percent, shortened } from '../format';
import type { Incident } from './trends';
import type { Snapshot } from './use-live';

export interface Verdict {
  level: 'good' | 'warning' | 'bad' | 'neutral';
  headline: string;
  detail: string;
}

export interface WeakSpots {
  version: number;
  components: number;
  bottlenecks: (Bottleneck & { name: string })[];
}

const STALLED_MS = 30_000;
const RECENT_MS = 60_000;

export function pipelineVerdict({ status, history }: Snapshot): Verdict {
  const { partitions, lag, rejected, warnings } = status;
  const age = history.now - status.publishedAt;
  const silent = partitions.filter(({ state }) => state !== 'ok').length;
  if (silent > 0) {
    const headline = `${silent} of ${counted(partitions.length, 'partition')} not reporting`;
    return { level: 'bad', headline, detail: 'Their part of the graph is missing or out of date.' };
  }
  const recent = history.samples.filter(({ time }) => time > history.now - RECENT_MS);
  const waiting = recent.filter(({ time }) => time > history.now - STALLED_MS).every((sample) => sample.lag > 0);
  if (lag > 0 && waiting && age > STALLED_MS) {
    const detail = `${counted(lag, 'record')} waiting, and no version for ${duration(age)}.`;
    return { level: 'bad', headline: 'Stalled', detail };
  }
  const newlyRejected = rejected - (recent[0]?.rejected ?? rejected);
  if (newlyRejected > 0) {
    const detail = `${counted(newlyRejected, 'record')} in the last minute. The partitions table has the causes.`;
    return { level: 'warning', headline: 'Rejecting records', detail };
  }
  if (warnings.length > 0) {
    return { level: 'warning', headline: counted(warnings.length, 'warning'), detail: 'See the notice above.' };
  }
  if (status.events === 0) return { level: 'neutral', headline: 'Waiting for input', detail: 'No event has arrived.' };
  const detail = `${counted(partitions.length, 'partition')} reporting, in ${scopeOf(status)}.`;
  return { level: 'good', headline: 'Healthy', detail };
}

function scopeOf({ mode, window }: Status): string {
  return window ? `a sliding window of ${duration(window.to - window.from)}` : `${mode} mode`;
}

/** The worse of the two measures, or null before the first check. */
export function measuredError({ estimated, audited, checkedVersion }: AccuracyStatus): number | null {
  return estimated === null || checkedVersion === null ? null : Math.max(estimated, audited);
}

export function accuracyVerdict({ accuracy, events }: Status): Verdict {
  const target = `±${percent(accuracy.target)}`;
  const error = measuredError(accuracy);
  if (accuracy.alarm) {
    const detail = `A cut is off by ${percent(error ?? accuracy.audited)}, against a target of ${target}.`;
    return { level: 'bad', headline: 'Error over the target', detail };
  }
  if (events > 0 && accuracy.guarantee === 'exact') {
    return { level: 'good', headline: 'Exact', detail: `No edge has been dropped. The target is ${target}.` };
  }
  if (events === 0 || error === null) {
    return { level: 'neutral', headline: 'Not measured yet', detail: `The target is ${target} on every cut.` };
  }
  const detail = `As ${accuracy.guarantee}; the target is ${target} on every cut.`;
  return { level: 'good', headline: `Cuts within ±${percent(error)}`, detail };
}

export function networkVerdict(incident?: Incident, spots?: WeakSpots): Verdict {
  if (incident) {
    const { fallen, partner } = incident;
    const [name, other] = [fallen, partner].map((trend) => trend && shortened(trend.name));
    const fall = `The cut around ${name} is down ${percent(fallen.fall)} since ${clock(fallen.peak.time)}`;
    return other === undefined
      ? { level: 'bad', headline: `${name} is losing its links`, detail: `${fall}.` }
      : { level: 'bad', headline: `Link ${other} ↔ ${name} degraded`, detail: `${fall}; ${other} lost as much.` };
  }
  if (!spots) return { level: 'neutral', headline: 'Not known yet', detail: 'Weak spots will be named here.' };
  const pieces = spots.components > 1 ? ` The graph is in ${counted(spots.components, 'piece')}.` : '';
  const weakest = spots.bottlenecks.at(0);
  if (!weakest) {
    return { level: 'neutral', headline: 'No bottleneck found', detail: `No sizeable cluster stands apart.${pieces}` };
  }
  const side = counted(weakest.sideSize, 'vertex is tied', 'vertices are tied');
  return {
    level: 'neutral',
    headline: `Weakest cut: ${shortened(weakest.name, 40)}`,
    detail: `${side} to the rest by ${amount(weakest.value)}, or ${percent(weakest.conductance)} of their weight.${pieces}`,
  };
}
