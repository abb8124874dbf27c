import fc from 'fast-check';
import { expect, test } from 'vitest';
import { byFallingScore } from './selection';

test('items come in the order of a stable sort by falling score', () => {
  const score = fc.oneof(fc.float({ noNaN: true }), fc.constantFrom(0, -0, 1, -1));
  const property = fc.property(fc.array(score), (values) => {
    const scores = Float32Array.from(values);
    const items = values.map((_, item) => item).filter((item) => item % 3 > 0);
    expect([...byFallingScore(items, scores)]).toEqual(items.toSorted((a, b) => scores[b] - scores[a]));
  });
  fc.assert(property, { seed: 1 });
});
