/** Dual-stack sockets report IPv4 peers as ::ffff:a.b.c.d. */
export function unmapped(address: Uint8Array): Uint8Array {
  const isMapped = address.length === 16 && address.every((byte, i) => i >= 12 || byte === (i < 10 ? 0 : 255));
  return isMapped ? address.subarray(12) : address;
}

/** An address of 4 or 16 bytes, the latter in the one short form of RFC 5952. */
export function addressText(bytes: Uint8Array): string {
  const address = unmapped(bytes);
  if (address.length === 4) return address.join('.');
  const groups: string[] = [];
  let [zerosEnd, zeros] = [0, 1];
  for (let group = 0, run = 0; group < 8; group++) {
    groups.push((256 * address[2 * group] + address[2 * group + 1]).toString(16));
    run = groups[group] === '0' ? run + 1 : 0;
    if (run > zeros) [zerosEnd, zeros] = [group + 1, run];
  }
  if (zerosEnd === 0) return groups.join(':');
  return `${groups.slice(0, zerosEnd - zeros).join(':')}::${groups.slice(zerosEnd).join(':')}`;
}
