import { InputError } from './errors';

/** Refuses an option that is not a whole number in its range. */
export function checkWhole(name: string, value: number, min: number, max = Infinity): void {
  if (value >= min && value <= max && (Number.isInteger(value) || value === Infinity)) return;
  const range = max === Infinity ? `of ${min} or more` : `from ${min} to ${max}`;
  throw new InputError(`${name} is ${value}, but must be a whole number ${range}`, { code: 'BAD_OPTION' });
}
