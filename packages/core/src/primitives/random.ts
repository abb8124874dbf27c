/** Scrambles 32 bits, one to one. */
export function mix(value: number): number {
  let bits = Math.imul(value ^ (value >>> 16), 0x7feb352d);
  bits = Math.imul(bits ^ (bits >>> 15), 0x846ca68b);
  return bits ^ (bits >>> 16);
}

/** One 32-bit seed from several whole numbers of up to 53 bits; use it to give each purpose its own stream. */
export function deriveSeed(...parts: number[]): number {
  let seed = 0x2545f491;
  for (const part of parts) seed = mix(mix(seed + (part | 0)) ^ Math.floor(part / 2 ** 32));
  return seed;
}

/** A uniform number in (0, 1) that depends only on the seed and a 32-bit counter. */
export function coin(seed: number, counter: number): number {
  return ((mix(mix((counter + seed) | 0) ^ seed) >>> 0) + 0.5) * 2 ** -32;
}

/** A uniform number in (0, 1) for an unordered pair, given the hashes of its two ids. */
export function pairCoin(seed: number, hashA: number, hashB: number): number {
  // Which hash is lower is a coin toss, so a mask stands in for a branch.
  const swap = (hashA ^ hashB) & (Number(hashB >= hashA) - 1);
  return coin(seed, (mix(hashA ^ swap ^ seed) + (hashB ^ swap)) | 0);
}

/** A seeded stream of uniform numbers in (0, 1). */
export type Random = () => number;

export function seededRandom(...parts: number[]): Random {
  const seed = deriveSeed(...parts);
  let counter = 0;
  return () => coin(seed, (counter = (counter + 1) | 0));
}

export function shuffle<T>(items: { length: number; [index: number]: T }, random: Random): void {
  for (let i = items.length - 1; i > 0; i--) {
    const j = Math.floor(random() * (i + 1));
    const item = items[i];
    items[i] = items[j];
    items[j] = item;
  }
}
