import { expect, it } from 'vitest';
import { Tightness } from './tightness';

/** The tightness after each of many checks, whose error as a share of the target is `errorAt` the tightness. */
function follow(errorAt: (tightness: number) => number, tightness = new Tightness()) {
  return Array.from({ length: 200 }, () => {
    tightness.adjust(errorAt(tightness.value), tightness.value, true);
    return tightness.value;
  });
}

const changesIn = (values: number[]) =>
  values.filter((value, check) => check > 0 && value !== values[check - 1]).length;

it('tightens for too much error, and loosens again when it has gone', () => {
  const tightness = new Tightness();
  expect(1.4 / Math.sqrt(follow((value) => 1.4 / Math.sqrt(value), tightness).at(-1)!)).toBeCloseTo(0.92);
  const values = follow((value) => (value < 1 ? 0.8 * Math.sqrt(1 / value - 1) : 0.5), tightness);
  expect(0.8 * Math.sqrt(1 / values.at(-1)! - 1)).toBeCloseTo(0.92);
  expect(changesIn(values.slice(50))).toBe(0);
});

it('tries ever more seldom where loosening always fails', () => {
  const values = follow((value) => (value < 1 ? 5 : 0.3));
  expect(changesIn(values.slice(100))).toBeLessThanOrEqual(2);
  expect(values.at(-1)).toBe(1);
});

it('ignores a check of another tightness', () => {
  expect(new Tightness().adjust(2, 0.5, true)).toBe(false);
});
