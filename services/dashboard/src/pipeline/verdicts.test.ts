import { describe, expect, it } from 'vitest';
import { inputRates } from './input-rate';
import { accuracyVerdict, pipelineVerdict } from './verdicts';

describe('the pipeline verdict', () => {
  const now = 1_000_000;
  const headline = (changes: object, samples = [{ time: now - 5000, lag: 0, rejected: 0 }]) => {
    const healthy = { partitions: [{ state: 'ok' }], lag: 0, rejected: 0, events: 9, warnings: [], publishedAt: 0 };
    return pipelineVerdict({ status: { ...healthy, ...changes }, log: { now, samples } }).headline;
  };

  it('takes an old version for a fault only while records have been waiting', () => {
    expect(headline({})).toBe('Healthy');
    expect(headline({ lag: 5 })).toBe('Healthy');
    expect(headline({ lag: 5 }, [{ time: now - 5000, lag: 5, rejected: 0 }])).toBe('Stalled');
  });

  it('reports silent partitions, and rejections while they are recent', () => {
    expect(headline({ partitions: [{ state: 'ok' }, { state: 'stale' }] })).toBe('1 of 2 partitions not reporting');
    expect(headline({ rejected: 3 })).toBe('Rejecting records');
    expect(headline({ rejected: 3 }, [{ time: now - 5000, lag: 0, rejected: 3 }])).toBe('Healthy');
  });
});

it('shows the worse of the estimated and the audited error', () => {
  const accuracy = { target: 0.2, estimated: 0.1, audited: 0.35, guarantee: 'estimated', alarm: true };
  expect(accuracyVerdict({ accuracy, events: 1 })).toMatchObject({
    level: 'bad',
    detail: expect.stringContaining('35%'),
  });
});

it.each([1400, 7000])('measures a steady rate with a version every %d ms, and zero once input stops', (interval) => {
  const samples = Array.from({ length: 50 }, (_, second) => {
    const publishedAt = Math.min(28_000, interval * Math.floor((1000 * second) / interval));
    return { time: 1000 * second, publishedAt, events: 2 * publishedAt };
  });
  const rates = inputRates(samples);
  expect(rates.slice(0, 29)).toEqual(Array(29).fill(2000));
  expect(rates.slice(40)).toEqual(Array(10).fill(0));
});
