const whole = new Intl.NumberFormat('en-US', { maximumFractionDigits: 0 });
const compact = new Intl.NumberFormat('en-US', { notation: 'compact', maximumSignificantDigits: 3 });
const share = new Intl.NumberFormat('en-US', { style: 'percent', maximumSignificantDigits: 2 });

export function count(value: number): string {
  return whole.format(value);
}

export function counted(value: number, one: string, many = `${one}s`): string {
  return `${count(value)} ${value === 1 ? one : many}`;
}

/** Three significant digits, at any magnitude. */
export function amount(value: number): string {
  return value !== 0 && (value < 1e-3 || value >= 1e15) ? value.toExponential(2) : compact.format(value);
}

export function percent(fraction: number): string {
  return share.format(fraction);
}

export function duration(milliseconds: number): string {
  const seconds = milliseconds / 1000;
  if (seconds < 10) return `${seconds.toFixed(1)} s`;
  if (seconds < 120) return `${Math.round(seconds)} s`;
  if (seconds < 2 * 3600) return `${Math.round(seconds / 60)} min`;
  return seconds < 2 * 86_400 ? `${Math.round(seconds / 3600)} h` : `${Math.round(seconds / 86_400)} days`;
}

export function clock(time: number): string {
  return new Date(time).toLocaleTimeString('en-GB');
}

/** Keeps both ends of a long id, since either may be what tells it apart. */
export function shortened(text: string, length = 32): string {
  const characters = [...text];
  if (characters.length <= length) return text;
  return `${characters.slice(0, length / 2).join('')}…${characters.slice(1 - length / 2).join('')}`;
}
