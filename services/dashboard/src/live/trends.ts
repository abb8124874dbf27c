import type { StatusPoint } from '@cutstream/formats/page';

/** How a watched cut stands against its highest value in the history. */
export interface Trend {
  name: string;
  value: number;
  /** The sample in which it was highest. */
  peak: StatusPoint;
  /** The share of that value that is lost. */
  fall: number;
}

/** A watched cut that has collapsed, and perhaps the one that lost the same weight with it. */
export interface Incident {
  fallen: Trend;
  partner?: Trend;
}

export const COLLAPSE = 0.4;
const SAME_LOSS = 0.3;

export function watchedValue({ watched }: StatusPoint, name: string): number | null {
  return watched.find((cut) => cut.name === name)?.value ?? null;
}

export function trendsOf(samples: StatusPoint[]): Trend[] {
  return (samples.at(-1)?.watched ?? []).map(({ name, value }) => {
    const height = (sample: StatusPoint): number => watchedValue(sample, name) ?? 0;
    const peak = samples.reduce((best, sample) => (height(sample) >= height(best) ? sample : best));
    return { name, value, peak, fall: height(peak) > 0 ? 1 - value / height(peak) : 0 };
  });
}

/** A link is in the cuts at both its ends, so two cuts that lose the same weight point to the link between them. */
export function findIncident(trends: Trend[]): Incident | undefined {
  const [fallen, ...others] = trends.toSorted((a, b) => b.fall - a.fall);
  if (!fallen || fallen.fall < COLLAPSE) return undefined;
  const lossOf = ({ name, value }: Trend): number => (watchedValue(fallen.peak, name) ?? 0) - value;
  const alike = others.filter((other) => Math.abs(lossOf(other) / lossOf(fallen) - 1) <= SAME_LOSS);
  return { fallen, partner: alike.length === 1 ? alike[0] : undefined };
}
