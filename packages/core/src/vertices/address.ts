/** An IPv4 address as 4 bytes or an IPv6 address as 16, or undefined for any other text. */
export function parseAddress(text: string): Uint8Array | undefined {
  return text.includes(':') ? parseIpv6(text) : parseIpv4(text);
}

function parseIpv4(text: string): Uint8Array | undefined {
  if (!/^\d{1,3}(\.\d{1,3}){3}$/.test(text)) return undefined;
  const parts = text.split('.').map(Number);
  return parts.every((part) => part < 256) ? Uint8Array.from(parts) : undefined;
}

function parseIpv6(text: string): Uint8Array | undefined {
  const halves = text.replace(/%[^%]+$/, '').split('::');
  const [head, tail = []] = halves.map((half, index) => ipv6Bytes(half, index === halves.length - 1) ?? [NaN]);
  const length = head.length + tail.length;
  if (halves.length > 2 || [...head, ...tail].some(Number.isNaN)) return undefined;
  if (halves.length === 1 ? length !== 16 : length > 14) return undefined;
  const bytes = new Uint8Array(16);
  bytes.set(head);
  bytes.set(tail, 16 - tail.length);
  return bytes;
}

function ipv6Bytes(groups: string, mayEndInIpv4: boolean): number[] | undefined {
  const bytes: number[] = [];
  const parts = groups === '' ? [] : groups.split(':');
  for (const [index, part] of parts.entries()) {
    const ipv4 = mayEndInIpv4 && index === parts.length - 1 ? parseIpv4(part) : undefined;
    if (ipv4) bytes.push(...ipv4);
    else if (/^[\da-f]{1,4}$/i.test(part)) bytes.push(parseInt(part, 16) >> 8, parseInt(part, 16) & 255);
    else return undefined;
  }
  return bytes;
}

export interface Network {
  address: Uint8Array;
  prefixLength: number;
}

/** Reads `address/length`; a bare address is a network of one. */
export function parseNetwork(text: string): Network | undefined {
  const match = /^([^/]+)(?:\/(\d{1,3}))?$/.exec(text);
  const address = match ? parseAddress(match[1]) : undefined;
  if (!match || !address) return undefined;
  const prefixLength = match[2] === undefined ? 8 * address.length : Number(match[2]);
  return prefixLength <= 8 * address.length ? { address, prefixLength } : undefined;
}

export function contains(outer: Network, inner: Network): boolean {
  if (outer.address.length !== inner.address.length || inner.prefixLength < outer.prefixLength) return false;
  for (let byte = 0, bits = outer.prefixLength; bits > 0; byte++, bits -= 8) {
    if ((outer.address[byte] ^ inner.address[byte]) >> Math.max(0, 8 - bits) !== 0) return false;
  }
  return true;
}
