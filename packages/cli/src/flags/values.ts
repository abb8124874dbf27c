import { isWeight, numberOfValue, type PrefixLengths } from '@cutstream/formats/mapping';
import { InvalidArgumentError } from 'commander';

const UNIT_MS = { ms: 1, s: 1000, m: 60_000, h: 3_600_000, d: 86_400_000, w: 604_800_000 };

/** A parser for a flag's whole number. */
export function integerIn(min: number, max = Number.MAX_SAFE_INTEGER): (text: string) => number {
  return (text) => {
    const value = text.trim() === '' ? NaN : Number(text);
    if (Number.isInteger(value) && value >= min && value <= max) return value;
    const range = max === Number.MAX_SAFE_INTEGER ? `of ${min} or more` : `from ${min} to ${max}`;
    throw new InvalidArgumentError(`Expected a whole number ${range}.`);
  };
}

export function parseEpsilon(text: string): number {
  const value = Number(text);
  if (value > 0 && value < 1) return value;
  throw new InvalidArgumentError('Expected a number above 0 and below 1, such as 0.2.');
}

export function parseDefaultWeight(text: string): number {
  if (isWeight(numberOfValue(text))) return Number(text);
  throw new InvalidArgumentError('Expected a finite number of 0 or more.');
}

/** Milliseconds, from text such as `500ms`, `1.5h` or `1h30m`. */
export function parseDuration(text: string): number {
  let total = 0;
  const rest = text.replace(/(\d+(?:\.\d+)?)(ms|[smhdw])/g, (_part, count: string, unit: keyof typeof UNIT_MS) => {
    total += Math.round(Number(count) * UNIT_MS[unit]);
    return '';
  });
  if (rest === '' && total >= 1 && Number.isSafeInteger(total)) return total;
  throw new InvalidArgumentError('Expected a duration with its unit, such as 500ms, 30s, 15m, 24h or 7d.');
}

export function formatDuration(milliseconds: number): string {
  const [unit, size] = Object.entries(UNIT_MS).findLast(([name, ms]) => name !== 'w' && milliseconds % ms === 0)!;
  return `${milliseconds / size}${unit}`;
}

export function parseList(text: string): string[] {
  return text
    .split(',')
    .map((item) => item.trim())
    .filter((item) => item !== '');
}

export function parsePrefixLengths(text: string): PrefixLengths {
  const [, ipv4, ipv6 = '64'] = /^\/?(\d+)(?:, ?\/?(\d+))?$/.exec(text) ?? [];
  if (Number(ipv4) <= 32 && Number(ipv6) <= 128) return { ipv4: Number(ipv4), ipv6: Number(ipv6) };
  throw new InvalidArgumentError(
    'Expected an IPv4 length up to 32, then perhaps an IPv6 length up to 128, as in 24,48.',
  );
}
