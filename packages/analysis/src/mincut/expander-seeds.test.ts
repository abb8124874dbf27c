import { expect, it } from 'vitest';
import { expanderSeeds } from './expander-seeds';

const BITS = 10;
const WIDTH = 2 ** (BITS / 2);
const SEEDS = WIDTH ** 2;

/** The eight neighbours of every seed, read off the tool itself by scripting its random choices. */
const NEIGHBOURS = Array.from({ length: SEEDS }, (_, seed) =>
  Array.from({ length: 8 }, (_, choice) => {
    const script = [Math.floor(seed / WIDTH) / WIDTH, (seed % WIDTH) / WIDTH, choice / 8];
    return expanderSeeds(2, { bits: BITS, stride: 1, random: () => script.shift()! }).seeds[1];
  }),
);

const step = (chances: number[]) => NEIGHBOURS.map((row) => row.reduce((sum, other) => sum + chances[other] / 8, 0));

it('walks on an undirected graph whose other eigenvalues are at most 5√2/8 in size', () => {
  const times = (u: number, v: number) => NEIGHBOURS[u].filter((other) => other === v).length;
  expect(NEIGHBOURS.every((row, u) => row.every((v) => times(u, v) === times(v, u)))).toBe(true);
  let vector = NEIGHBOURS.map((_, seed) => Math.sin(seed ** 2));
  let growth = 0;
  for (let round = 0; round < 300; round++) {
    const mean = vector.reduce((a, b) => a + b) / SEEDS;
    const centred = vector.map((entry) => entry - mean);
    const length = Math.hypot(...centred);
    vector = step(centred.map((entry) => entry / length));
    growth = Math.hypot(...vector);
  }
  expect(growth).toBeLessThan((5 * Math.SQRT2) / 8);
});

it.each([
  ['a half-plane', (seed: number) => seed < SEEDS / 2],
  ['a corner', (seed: number) => seed < 8 * WIDTH && seed % WIDTH < 8],
  ['the even columns', (seed: number) => seed % 2 === 0],
])('keeps the exact chance that all seeds lie in %s under its bound', (_name, isBad) => {
  const share = NEIGHBOURS.filter((_, seed) => isBad(seed)).length / SEEDS;
  for (const stride of [1, 4, 8]) {
    let chances = NEIGHBOURS.map(() => 1 / SEEDS);
    for (let count = 1; count <= 12; count++) {
      chances = chances.map((chance, seed) => (isBad(seed) ? chance : 0));
      const bound = expanderSeeds(count, { bits: BITS, stride }).failureBound(share);
      expect(chances.reduce((a, b) => a + b)).toBeLessThanOrEqual(bound);
      for (let i = 0; i < stride; i++) chances = step(chances);
    }
  }
});

it('spends fewer random bits than independent seeds, and repeats itself from a seed', () => {
  const { seeds, randomBits, failureBound } = expanderSeeds(20, { bits: 52, stride: 4, random: 7 });
  expect(randomBits).toBe(52 + 19 * 12);
  expect(new Set(seeds).size).toBeGreaterThan(15);
  expect(seeds.every(Number.isSafeInteger)).toBe(true);
  expect(failureBound(0.1)).toBeLessThan(1e-4);
  expect(expanderSeeds(20, { bits: 52, stride: 4, random: 7 }).seeds).toEqual(seeds);
});

it('refuses sizes that it cannot give', () => {
  expect(() => expanderSeeds(3, { bits: 33 })).toThrow(/bits is 33/);
  expect(() => expanderSeeds(0)).toThrow(/count is 0/);
});
