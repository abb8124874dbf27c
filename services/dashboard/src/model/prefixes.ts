import { parseNetwork } from '@cutstream/core/vertices';
import ipaddr from 'ipaddr.js';
import type { Term } from './terms';

/**
 * An id spelled so that every network or name prefix around it is a start of the text: `4` or `6` and then an address's
 * hexadecimal digits, or `n` and then a name.
 */
export type PrefixKey = string;

/** How much of an id makes its network. */
export type Width = 'narrow' | 'medium' | 'wide';

const PREFIX_LENGTHS: Record<string, Record<Width, number> | undefined> = {
  4: { narrow: 24, medium: 16, wide: 8 },
  6: { narrow: 64, medium: 48, wide: 32 },
};
const SEPARATORS = /[-_./:]/g;
const MAX_NAME_DEPTH = 12;

export function prefixKeyOf(id: string): PrefixKey {
  const network = parseNetwork(id);
  if (!network) return `n${id}`;
  let digits = '';
  for (const byte of network.address) digits += byte.toString(16).padStart(2, '0');
  return (network.address.length === 4 ? '4' : '6') + digits.slice(0, network.prefixLength >> 2);
}

/** The prefixes around an id, longest first. */
export function prefixesAround(key: PrefixKey): PrefixKey[] {
  const ends = key.startsWith('n')
    ? [...key.matchAll(SEPARATORS)].slice(0, MAX_NAME_DEPTH).map(({ index }) => index + 1)
    : Array.from({ length: Math.min(key.length, key.startsWith('4') ? 8 : 17) - 2 }, (_, index) => index + 3);
  return ends.reverse().map((end) => key.slice(0, end));
}

/** People know networks that end on a whole byte best. */
export function isRound(prefix: PrefixKey): boolean {
  return prefix.startsWith('n') || prefix.length % 2 === 1;
}

/** Undefined for a name without separators, and for a folded prefix that is wider than `width`. */
export function networkAround(key: PrefixKey, width: Width): PrefixKey | undefined {
  const length = PREFIX_LENGTHS[key[0]]?.[width];
  if (length !== undefined) return key.length > length / 4 ? key.slice(0, 1 + length / 4) : undefined;
  const prefixes = prefixesAround(key);
  return prefixes.at({ narrow: 0, medium: prefixes.length >> 1, wide: -1 }[width]);
}

export function termOfPrefix(key: PrefixKey): Term {
  if (key.startsWith('n')) return { kind: 'prefix', text: key.slice(1) };
  const digits = key.slice(1).padEnd(key.startsWith('4') ? 8 : 32, '0');
  const address = ipaddr.fromByteArray(digits.match(/../g)!.map((byte) => parseInt(byte, 16)));
  return { kind: 'network', text: `${address.toString()}/${4 * (key.length - 1)}` };
}
