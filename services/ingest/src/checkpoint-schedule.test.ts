import { afterEach, beforeEach, expect, test, vi } from 'vitest';
import { CheckpointSchedule, RestBudget } from './checkpoint-schedule';

beforeEach(() => vi.useFakeTimers({ toFake: ['setTimeout', 'clearTimeout', 'performance'] }));
afterEach(() => vi.useRealTimers());

/** Each checkpoint takes 10 ms and asks for a pause of 100. */
function schedule() {
  const origin = performance.now();
  const starts: number[] = [];
  const checkpoints = new CheckpointSchedule(() => {
    starts.push(performance.now() - origin);
    return new Promise((done) => setTimeout(done, 10, 100));
  });
  return { checkpoints, starts };
}

test('a change is saved at once, those that follow share the next turn, and a quiet spell takes none', async () => {
  const { checkpoints, starts } = schedule();
  for (const wait of [5, 20, 1000]) {
    checkpoints.request();
    await vi.advanceTimersByTimeAsync(wait);
  }
  expect(starts).toEqual([0, 110]);
});

test('those who hurry during a checkpoint share the next, without the pause', async () => {
  const { checkpoints, starts } = schedule();
  checkpoints.request();
  await vi.advanceTimersByTimeAsync(5);
  void checkpoints.hurry();
  void checkpoints.hurry();
  await vi.advanceTimersByTimeAsync(1000);
  expect(starts).toEqual([0, 10]);
});

test('closing cancels what was requested', async () => {
  const { checkpoints, starts } = schedule();
  checkpoints.request();
  await checkpoints.close();
  await vi.advanceTimersByTimeAsync(1000);
  expect(starts).toEqual([]);
});

test('one costly checkpoint among cheap ones needs no rest, and costly ones in a row get all of theirs', () => {
  const budget = new RestBudget();
  const restAfter = (owed: number) => {
    const rest = budget.owe(owed);
    vi.advanceTimersByTime(Math.max(250, rest));
    return rest;
  };
  expect([10, 10, 1200, 10].map(restAfter)).toEqual([0, 0, 0, 0]);
  expect([1200, 1200, 1200, 1200].map(restAfter).slice(-2)).toEqual([1200, 1200]);
  vi.advanceTimersByTime(60_000);
  expect(restAfter(5000)).toBe(3000);
});
