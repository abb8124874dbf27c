/* Addresses to and from bytes of text, for every event of a stream. Rare spellings are left to `parseNetwork`. */

const ZERO = 48;
const DOT = 46;
const COLON = 58;
const HEX_DIGITS = '0123456789abcdef';
const HEX_VALUES = new Int8Array(256).map((_, byte) =>
  byte < 128 ? HEX_DIGITS.indexOf(String.fromCharCode(byte).toLowerCase()) : -1,
);

/** The value of an IPv4 address in its usual spelling, from 0 to 2³² − 1, or −1 for any other text. */
export function readIpv4(bytes: Uint8Array, start: number, end: number): number {
  let address = 0;
  let at = start;
  for (let part = 0; part < 4; part++) {
    if (part > 0 && (at === end || bytes[at++] !== DOT)) return -1;
    const first = at;
    let value = 0;
    while (at < end && value < 256 && (bytes[at] - ZERO) >>> 0 < 10) value = 10 * value + bytes[at++] - ZERO;
    if (at === first || value > 255 || (bytes[first] === ZERO && at > first + 1)) return -1;
    address = (address << 8) | value;
  }
  return at === end ? address >>> 0 : -1;
}

/** The value of a few decimal digits with no leading zero, or −1. */
export function readLength(bytes: Uint8Array, start: number, end: number): number {
  let value = 0;
  for (let at = start; at < end; at++) {
    if ((bytes[at] - ZERO) >>> 0 > 9 || (value === 0 && at > start)) return -1;
    value = 10 * value + bytes[at] - ZERO;
  }
  return value;
}

/** Reads an IPv6 address of hexadecimal groups alone into `groups`, and returns whether the text was one. */
export function readIpv6(bytes: Uint8Array, start: number, end: number, groups: Uint16Array): boolean {
  let count = 0;
  let gap = -1;
  let at = start;
  if (end - start >= 2 && bytes[at] === COLON && bytes[at + 1] === COLON) [gap, at] = [0, at + 2];
  while (at < end) {
    const first = at;
    let value = 0;
    while (at < end && at < first + 4 && HEX_VALUES[bytes[at]] >= 0) value = 16 * value + HEX_VALUES[bytes[at++]];
    if (at === first || count === 8) return false;
    groups[count++] = value;
    if (at === end) break;
    if (bytes[at++] !== COLON || at === end) return false;
    if (bytes[at] !== COLON) continue;
    if (gap >= 0) return false;
    gap = count;
    at++;
  }
  if (gap < 0 || count === 8) return gap < 0 && count === 8;
  groups.copyWithin(gap + 8 - count, gap, count).fill(0, gap, gap + 8 - count);
  return true;
}

/** Whether the text has only such characters as an address or a network has, up to its zone. */
export function mayBeAddress(bytes: Uint8Array, start: number, end: number): boolean {
  let separators = 0;
  for (let at = start; at < end && bytes[at] !== 37 && bytes[at] !== 47; at++) {
    if (bytes[at] === DOT || bytes[at] === COLON) separators++;
    else if (HEX_VALUES[bytes[at]] < 0) return false;
  }
  return separators >= 2;
}

/** Each writer returns where its text ends. */
export function writeDecimal(value: number, text: Uint8Array, at: number): number {
  if (value >= 100) text[at++] = ZERO + ((value / 100) | 0);
  if (value >= 10) text[at++] = ZERO + (((value / 10) | 0) % 10);
  text[at++] = ZERO + (value % 10);
  return at;
}

export function writeIpv4(address: number, text: Uint8Array): number {
  let at = writeDecimal(address >>> 24, text, 0);
  for (let shift = 16; shift >= 0; shift -= 8) {
    text[at++] = DOT;
    at = writeDecimal((address >>> shift) & 255, text, at);
  }
  return at;
}

/** RFC 5952: lower case, and `::` for the first of the longest runs of two or more zero groups. */
export function writeIpv6(groups: Uint16Array, text: Uint8Array): number {
  let gap = -1;
  let gapLength = 1;
  for (let group = 0, run = 0; group < 8; group++) {
    run = groups[group] === 0 ? run + 1 : 0;
    if (run <= gapLength) continue;
    gap = group + 1 - run;
    gapLength = run;
  }
  let at = 0;
  for (let group = 0; group < 8; group++) {
    if (group === gap) {
      text[at++] = COLON;
      text[at++] = COLON;
      group += gapLength - 1;
      continue;
    }
    if (at > 0 && text[at - 1] !== COLON) text[at++] = COLON;
    for (let shift = 12; shift >= 0; shift -= 4) {
      if (shift === 0 || groups[group] >> shift) text[at++] = HEX_DIGITS.charCodeAt((groups[group] >> shift) & 15);
    }
  }
  return at;
}
