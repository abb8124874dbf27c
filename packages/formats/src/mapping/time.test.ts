import fc from 'fast-check';
import { expect, it } from 'vitest';
import { parseTime, plainTime, TIME_UNITS } from './time';

it.each([
  1700000000.123,
  '1700000000.123',
  1700000000123,
  1700000000123999,
  '1700000000123999999',
  1700000000123999999n,
  '2023-11-14T22:13:20.123999999Z',
  '2023-11-14 22:13:20.123',
  '2023/11/14 22:13:20.123456',
  '2023/11/14 10:13:20.123 PM',
  '2023-11-14 22:13:20.123 +0000 UTC',
  '2023-11-15T03:43:20,123+05:30',
  '2023-11-14T17:13:20.123-0500',
])('reads %s to the millisecond', (value) => expect(parseTime(value, 'auto')).toBe(1700000000123));

it.each(['2023-02-30', '2023-13-01', '2023-01-01T25:00', '01/02/2024', '', true, NaN, 1e30])('refuses %j', (value) => {
  expect(() => parseTime(value, 'auto')).toThrow(/the time/);
});

it('agrees with Date on ISO text', () => {
  const dates = fc.date({ min: new Date('0001-01-01'), max: new Date('9999-12-31'), noInvalidDate: true });
  fc.assert(
    fc.property(dates, (date) => parseTime(date.toISOString(), 'ms') === date.getTime()),
    { seed: 1, numRuns: 1000 },
  );
});

it('reads bytes as it reads text, or declines them', () => {
  const seeds = [
    '1700000000.123999',
    '1700000000123999999',
    '17000',
    '2024/02/29 23:59:59.5+05:30',
    '2023-11-14T22:13:20Z',
  ];
  const edits = fc.array(fc.tuple(fc.nat(30), fc.constantFrom('', ...'0369.-/:Z+')), { maxLength: 2 });
  const property = fc.property(
    fc.constantFrom(...seeds),
    edits,
    fc.constantFrom(...TIME_UNITS),
    (seed, changes, unit) => {
      const text = changes.reduce((text, [at, piece]) => text.slice(0, at) + piece + text.slice(at + 1), seed);
      const time = plainTime(Buffer.from(text), 0, text.length, unit);
      return Number.isNaN(time) || time === parseTime(text, unit);
    },
  );
  fc.assert(property, { seed: 1, numRuns: 2000 });
});
