import { seededRandom } from '@cutstream/core/primitives';
import { expect, it } from 'vitest';
import { medianCoreset, medianSensitivities } from './coreset';

const random = seededRandom(1);

/** A tight cloud, a smaller one far off, and a few outliers that carry much of the cost. */
function points(count: number) {
  return Array.from({ length: count }, (_, index) => {
    const offset = index < 3 ? 1e6 : index % 50 === 0 ? 1000 : 0;
    return [offset + random(), random() - offset];
  });
}

const CENTRES = [0, 0.5, 3, 100, 1000, 3e4, 1e6, 1e9].flatMap((far) => [
  [far, -far],
  [-far, 0.5],
]);

function costs(all: number[][], weights: ArrayLike<number>, [x, y]: number[]) {
  return all.map((point, index) => weights[index] * Math.hypot(point[0] - x, point[1] - y));
}

const total = (values: number[]) => values.reduce((a, b) => a + b);

it('bounds each point’s share of the cost at every centre, by sensitivities that sum to 5', () => {
  const all = points(200);
  const weights = Float64Array.from(all, () => 10 ** (3 * random()));
  const bounds = medianSensitivities(all, weights);
  expect(total([...bounds])).toBeCloseTo(5);
  for (const centre of [...CENTRES, ...all]) {
    const own = costs(all, weights, centre);
    const cost = total(own);
    expect(own.filter((part, index) => part / cost > bounds[index])).toEqual([]);
  }
});

it('keeps the cost of every centre within epsilon, in the stated size', () => {
  const all = points(50_000);
  const truths = CENTRES.map((centre) => total(costs(all, new Float64Array(all.length).fill(1), centre)));
  for (let seed = 1; seed <= 5; seed++) {
    const { indices, weights } = medianCoreset(all, { epsilon: 0.4, seed });
    expect(indices.length).toBeLessThanOrEqual((60 * (4 * Math.log(13 / 0.4) + Math.log(400))) / 0.16);
    const chosen = indices.map((index) => all[index]);
    CENTRES.forEach((centre, at) =>
      expect(Math.abs(total(costs(chosen, weights, centre)) / truths[at] - 1)).toBeLessThan(0.4),
    );
  }
});

it('returns a small input whole, and takes points that all coincide', () => {
  expect(medianCoreset([])).toEqual({ indices: [], weights: [] });
  expect(medianCoreset([[1], [2], [3]], { weights: [2, 0, 5] })).toEqual({ indices: [0, 2], weights: [2, 5] });
  expect(total(medianCoreset(new Array(5000).fill([7]), { epsilon: 0.9 }).weights)).toBeCloseTo(5000);
});

it('names what is wrong with its input', () => {
  expect(() => medianCoreset([[1, 2], [3]])).toThrow('point 1 has 1 coordinates');
  expect(() => medianCoreset([[NaN]])).toThrow('point 0 has a coordinate');
  expect(() => medianCoreset([[1]], { weights: [-1] })).toThrow('the weight -1');
  expect(() => medianCoreset([[1]], { epsilon: 0 })).toThrow('epsilon is 0');
});
