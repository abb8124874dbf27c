const whole = new Intl.NumberFormat('en-US', { maximumFractionDigits: 0 });
const compact = new Intl.NumberFormat('en-US', { notation: 'compact', maximumSignificantDigits: 3 });
const share = new Intl.NumberFormat('en-US', { style: 'percent', maximumSignificantDigits: 2 });

export function count(value: number): string {
  return whole.format(value);
}

export function counted(value: number, one: string, many = `${one}s`): string {
  return `${count(value)} ${value === 1 ? one : many}`;
}

/** Three significant digits, at any magnitude. 10⁹ is G, since B would be read as bytes. */
export function amount(value: number): string {
  if (value !== 0 && (value < 1e-3 || value >= 1e15)) return value.toExponential(2);
  return compact.format(value).replace('B', 'G');
}

export function percent(fraction: number): string {
  if (fraction > 0 && fraction < 1e-4) return '<0.01%';
  return fraction > 0.995 && fraction < 1 ? '>99%' : share.format(fraction);
}

/** How `after` stands to `before`, such as `▼ 85%` or `▲ 3.2×`. */
export function growth(before: number, after: number): string {
  if (before === 0) return after === 0 ? '0%' : 'new';
  const ratio = after / before;
  if (ratio >= 2) return `▲ ${amount(Number(ratio.toPrecision(2)))}×`;
  const points = Math.min(after > 0 ? 99 : 100, Math.round(100 * Math.abs(ratio - 1)));
  return points === 0 ? '0%' : `${ratio < 1 ? '▼' : '▲'} ${points}%`;
}

export function duration(milliseconds: number): string {
  const seconds = milliseconds / 1000;
  if (seconds < 10) return `${Number(seconds.toFixed(1))} s`;
  if (seconds < 120) return `${Math.round(seconds)} s`;
  if (seconds < 2 * 3600 && seconds !== 3600) return `${Math.round(seconds / 60)} min`;
  return seconds < 2 * 86_400 ? `${Math.round(seconds / 3600)} h` : `${Math.round(seconds / 86_400)} days`;
}

export function clock(time: number): string {
  return new Date(time).toLocaleTimeString('en-GB');
}

/** A time in the browser's zone, with its date unless that is today, and without seconds that are zero. */
export function moment(time: number): string {
  const [date, today] = [new Date(time), new Date()];
  const timeOfDay = clock(time).replace(/:00$/, '');
  if (date.toDateString() === today.toDateString()) return timeOfDay;
  const year = date.getFullYear() === today.getFullYear() ? undefined : 'numeric';
  return `${date.toLocaleDateString('en-GB', { day: 'numeric', month: 'short', year })} ${timeOfDay}`;
}

/** The short name of the browser's time zone, since a link may be opened in another. */
export function zoneAt(time: number): string {
  const parts = new Intl.DateTimeFormat('en-GB', { timeZoneName: 'short' }).formatToParts(time);
  return parts.find(({ type }) => type === 'timeZoneName')?.value ?? '';
}

/** Keeps both ends of a long id, since either may be what tells it apart. */
export function shortened(text: string, length = 32): string {
  const characters = [...text];
  if (characters.length <= length) return text;
  return `${characters.slice(0, length / 2).join('')}…${characters.slice(1 - length / 2).join('')}`;
}
