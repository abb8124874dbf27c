import type { AccuracyStatus, Status } from '@cutstream/formats/api';
import type { Severity } from '../controls';
import { counted, duration, percent } from '../format';
import type { Snapshot } from '../server';

export interface Verdict {
  level: Severity;
  headline: string;
  detail: string;
}

const STALLED_MS = 30_000;
const RECENT_MS = 60_000;

export function pipelineVerdict({ status, log }: Snapshot): Verdict {
  const { partitions, lag, rejected, warnings } = status;
  const age = log.now - status.publishedAt;
  const silent = partitions.filter(({ state }) => state !== 'ok').length;
  if (silent > 0) {
    const headline = `${silent} of ${counted(partitions.length, 'partition')} not reporting`;
    return { level: 'bad', headline, detail: 'Their part of the graph is missing or out of date.' };
  }
  const recent = log.samples.filter(({ time }) => time > log.now - RECENT_MS);
  const waiting = recent.filter(({ time }) => time > log.now - STALLED_MS).every((sample) => sample.lag > 0);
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
