/** `unknown` reads each number by its own marks, and refuses one such as 1,234 that could mean two things. */
export type DecimalMark = 'point' | 'comma' | 'unknown';

export const POWERS_OF_TEN = Array.from({ length: 16 }, (_, power) => Number(`1e${power}`));
/** Longer than the smallest double written out in full. */
export const MAX_NUMBER_LENGTH = 2000;
const PLAIN = /^[+-]?(\d+(\.\d*)?|\.\d+)(e[+-]?\d+)?$/i;
const GROUPED = /^[+-]?[1-9]\d{0,2}(,\d{2,3})*,\d{3}(\.\d*)?$/;
const SPACED = /^[+-]?\d{1,3}([\s'’]\d{3})+([.,]\d*)?$/;
const EITHER = /^[+-]?[1-9]\d{0,2}[.,]\d{3}$/;

/** The value of up to 15 digits with at most one decimal mark among them, which one division gets exactly; else NaN. */
export function shortDecimal(bytes: Buffer, start: number, end: number, decimal: DecimalMark): number {
  const mark = (decimal === 'comma' ? ',' : '.').charCodeAt(0);
  if (end - start > 15) return NaN;
  let value = 0;
  let point = -1;
  for (let at = start; at < end; at++) {
    const digit = bytes[at] - 48;
    if (digit >= 0 && digit <= 9) value = 10 * value + digit;
    else if (bytes[at] === mark && point < 0 && at > start) point = at;
    else return NaN;
  }
  return point < 0 ? value : value / POWERS_OF_TEN[end - point - 1];
}

/** A number as people write it, with or without marks between the thousands; NaN if it is none. */
export function parseNumber(text: string, mark: DecimalMark): number {
  if (text.length > MAX_NUMBER_LENGTH) return NaN;
  if (mark !== 'comma' && PLAIN.test(text)) return Number(text);
  text = text.replace('−', '-');
  if (SPACED.test(text)) text = text.replace(/[\s'’]/g, '');
  if (mark === 'unknown') {
    if (EITHER.test(text)) return NaN;
    const withPoint = parseNumber(text, 'point');
    return Number.isNaN(withPoint) ? parseNumber(text, 'comma') : withPoint;
  }
  if (mark === 'comma') text = text.replace(/[.,]/g, (found) => (found === ',' ? '.' : ','));
  if (GROUPED.test(text)) text = text.replaceAll(',', '');
  return PLAIN.test(text) ? Number(text) : NaN;
}

export function isNumber(text: string): boolean {
  return EITHER.test(text) || !Number.isNaN(parseNumber(text, 'unknown'));
}

/** Whether a mark before three last digits could be a decimal one or stand between thousands. */
export function isAmbiguous(text: string): boolean {
  return EITHER.test(text);
}

/** The mark that the first number to leave no doubt has. */
export function decimalMarkOf(texts: string[]): DecimalMark {
  for (const text of texts) {
    const withPoint = !Number.isNaN(parseNumber(text, 'point'));
    const withComma = !Number.isNaN(parseNumber(text, 'comma'));
    if (withPoint !== withComma) return withPoint ? 'point' : 'comma';
  }
  return 'unknown';
}

export function isDigits(text: string): boolean {
  return /^\d+$/.test(text);
}
