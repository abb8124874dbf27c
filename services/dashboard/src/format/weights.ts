import type { Unit } from '@cutstream/formats/api';
import { amount } from './numbers';

/** Turns weights into text. */
export interface WeightFormat {
  /** Such as `417 GB`. */
  weight: (value: number) => string;
  /** Such as `4.8 MB/s`, from a weight a second. */
  rate: (value: number) => string;
  /** As `weight`, but without a unit that is a whole word, for a table's cell or an axis. */
  brief: (value: number) => string;
  briefRate: (value: number) => string;
}

const SYMBOLS: Partial<Record<Unit, string>> = { bytes: 'B', bits: 'bit' };
const PREFIXES = ['', 'k', 'M', 'G', 'T', 'P', 'E'];
const RATE_PERIODS = [
  { name: 's', seconds: 1 },
  { name: 'min', seconds: 60 },
  { name: 'h', seconds: 3600 },
];

export function weightFormat(unit?: Unit): WeightFormat {
  const symbol = unit && SYMBOLS[unit];
  const brief = symbol ? (value: number): string => withPrefix(value, symbol) : amount;
  const weight = (value: number): string =>
    symbol || !unit ? brief(value) : `${brief(value)} ${value === 1 ? unit.slice(0, -1) : unit}`;
  const perPeriod = (format: (value: number) => string) => (value: number) => {
    const { name, seconds } =
      RATE_PERIODS.find(({ seconds }) => value === 0 || value * seconds >= 0.1) ?? RATE_PERIODS[2];
    return `${format(value * seconds)}/${name}`;
  };
  return { weight, brief, rate: perPeriod(weight), briefRate: perPeriod(brief) };
}

/** Powers of 1,000, as networks count. */
function withPrefix(value: number, symbol: string): string {
  const rounded = Number(value.toPrecision(3));
  const power = Math.max(0, Math.min(PREFIXES.length - 1, Math.floor(Math.log10(rounded) / 3)));
  return `${amount(rounded / 1000 ** power)} ${PREFIXES[power]}${symbol}`;
}
