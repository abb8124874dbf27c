import type { NamedGraph } from '@cutstream/core/graph';
import { expect } from 'vitest';
import type { RunningService } from './service';

export const HOUR = 3_600_000;
export const START = Date.UTC(2026, 0, 1);

/** An event for each edge, in order of time within the hour. */
export function eventsOfHour({ ids, graph }: NamedGraph, hour: number) {
  return Array.from(graph.weights, (weight, edge) => ({
    source: ids.name(graph.sources[edge]),
    target: ids.name(graph.targets[edge]),
    weight,
    time: START + hour * HOUR + Math.floor((edge * HOUR) / graph.weights.length),
  }));
}

/** The true weight between the ids inside and the others. */
export function cutOf(
  events: { source: string; target: string; weight: number }[],
  isInside: (id: string) => boolean,
  isOther = (id: string) => !isInside(id),
) {
  const crosses = (a: string, b: string) => isInside(a) && isOther(b);
  return events.reduce(
    (sum, { source, target, weight }) => sum + (crosses(source, target) || crosses(target, source) ? weight : 0),
    0,
  );
}

export function expectBracketed({ lower, upper }: { lower: number; upper: number }, truth: number) {
  expect(truth).toBeGreaterThan(0);
  expect(lower).toBeLessThanOrEqual(truth);
  expect(upper).toBeGreaterThanOrEqual(truth);
}

/** A GET, or with a body a POST. Gives the answer's fields and its `status`. */
export async function ask(service: RunningService, path: string, body?: object) {
  const post = { method: 'POST', headers: { 'content-type': 'application/json' }, body: JSON.stringify(body) };
  const response = await service.fetch(path, body && post);
  return { status: response.status, ...(await response.json()) };
}
