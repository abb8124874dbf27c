import { expect, test } from 'vitest';
import { MistimedEvents } from './mistimed-events';

const MINUTE = 60_000;

test('early events warn for a quarter of an hour', () => {
  const watch = new MistimedEvents(0);
  watch.note({ events: 1e6, early: 1, late: 0 }, 1000);
  expect(watch.warnings(2000)).toEqual([]);
  watch.note({ events: 2e6, early: 32, late: 0 }, 3000);
  expect(watch.warnings(14 * MINUTE)).toEqual([expect.stringMatching(/^32 recent events were early/)]);
  expect(watch.warnings(17 * MINUTE)).toEqual([]);
});

test('late events warn only when they are a real share of the recent ones', () => {
  const watch = new MistimedEvents(0);
  watch.note({ events: 1e6, early: 0, late: 900 }, 1000);
  expect(watch.warnings(2000)).toEqual([]);
  watch.note({ events: 1e6 + 100, early: 0, late: 950 }, 60 * MINUTE);
  expect(watch.warnings(61 * MINUTE)).toEqual([expect.stringMatching(/^50 recent events were late/)]);
});
