import { expect } from 'vitest';
import { seededRandom } from '@cutstream/core/primitives';
import type { RunningService } from './service';

export interface Flow {
  source: string;
  target: string;
  weight: number;
  time: number;
}

export const START = Date.UTC(2025, 0, 1);

/** A flow each 10 ms to one of 40 servers: half from other servers, and half from addresses that seldom come back. */
export function longTail(count: number, seed = 1): Flow[] {
  const random = seededRandom(seed);
  const skewed = (limit: number) => Math.floor(limit * random() ** 3);
  const server = () => `10.0.${skewed(4)}.${1 + skewed(10)}`;
  const client = () => `${20 + skewed(100)}.${skewed(30)}.${skewed(256)}.${skewed(256)}`;
  return Array.from({ length: count }, (_, at) => ({
    source: random() < 0.5 ? server() : client(),
    target: server(),
    weight: 1 + skewed(1000),
    time: START + 10 * at,
  }));
}

export const weightOf = (flows: Flow[]) =>
  flows.reduce((sum, { source, target, weight }) => sum + (source === target ? 0 : weight), 0);

export const cutOf = (flows: Flow[], isInside: (id: string) => boolean) =>
  weightOf(flows.filter(({ source, target }) => isInside(source) !== isInside(target)));

/** Asks about some hosts and their networks, heavy and light, and holds each answer to the roll-up's promise. */
export async function expectRolledUpCuts(service: RunningService, flows: Flow[], rollUp: number) {
  const unit = weightOf(flows) / rollUp;
  for (const { source } of flows.slice(0, 12)) {
    for (const octets of [4, 3, 2, 1]) {
      const kept = source.split('.').slice(0, octets);
      const cidr = `${[...kept, 0, 0, 0].slice(0, 4).join('.')}/${8 * octets}`;
      const response = await service.fetch('/v1/cut', {
        method: 'POST',
        headers: { 'content-type': 'application/json' },
        body: JSON.stringify(octets === 4 ? { side: [source] } : { cidrs: [cidr] }),
      });
      const { value, lower, upper, slack, guarantee } = await response.json();
      const truth = cutOf(flows, (id) => `${id}.`.startsWith(`${kept.join('.')}.`));
      expect(lower, cidr).toBeLessThanOrEqual(truth);
      expect(upper, cidr).toBeGreaterThanOrEqual(truth);
      expect(Math.abs(value - truth), cidr).toBeLessThanOrEqual(0.2 * truth + 2 * unit);
      expect(slack, cidr).toBeLessThanOrEqual(10 * unit);
      if (slack > 0) expect(guarantee).toBe('estimated');
    }
  }
}
