import type { StatusPoint } from '@cutstream/formats/page';

/** The count of events rose by `added` in the `span` milliseconds up to `time`. */
interface Rise {
  time: number;
  span: number;
  added: number;
}

/** A longer wait for a rise is taken for idleness. */
const MAX_SPAN_MS = 15_000;
const SMOOTHING_MS = 4000;
const HOLD_MS = 3000;

/** Events a second at each sample. The count moves only with a version, so each rise is spread over its wait. */
export function inputRates(samples: StatusPoint[]): (number | null)[] {
  const rises = risesOf(samples);
  const last = rises.at(-1);
  if (!last) return samples.map(({ time }) => (time - samples[0].time < HOLD_MS ? null : 0));
  const heldUntil = last.time + HOLD_MS + (last.span < MAX_SPAN_MS ? last.span : 0);
  let next = 0;
  return samples.map(({ time }) => {
    while (next < rises.length - 1 && rises[next].time < time) next++;
    return time < rises[next].time - rises[next].span || time > heldUntil ? 0 : smoothedRate(rises, next);
  });
}

function risesOf(samples: StatusPoint[]): Rise[] {
  const rises: Rise[] = [];
  samples.slice(1).forEach((sample, index) => {
    const before = samples[index];
    if (sample.events <= before.events) return;
    const time = sample.publishedAt > before.publishedAt ? sample.publishedAt : sample.time;
    const span = time - (rises.at(-1)?.time ?? before.publishedAt);
    rises.push({ time, span: Math.max(1, Math.min(span, MAX_SPAN_MS)), added: sample.events - before.events });
  });
  return rises;
}

function smoothedRate(rises: Rise[], index: number): number {
  let { added, span } = rises[index];
  for (let earlier = index - 1; span < SMOOTHING_MS && rises[earlier]?.span < MAX_SPAN_MS; earlier--) {
    added += rises[earlier].added;
    span += rises[earlier].span;
  }
  return (1000 * added) / span;
}
