import { type EventBatch, HYPEREDGE } from '@cutstream/core/graph';
import { withRoom } from '@cutstream/core/primitives';
import type { IdTable } from '@cutstream/core/vertices';
import { pairKey } from '@cutstream/formats/records';

const MURMUR_SEED = 0x9747b28c;
const MURMUR_FACTOR = 0x5bd1e995;
const [OPEN, QUOTE, COMMA, BACKSLASH, CLOSE, SPACE] = Buffer.from('[",\\] ');

/** The partition that Kafka's Java client gives a key: its MurmurHash2, without the sign, modulo the count. */
export function partitionOf(key: Uint8Array, count: number): number {
  const { length } = key;
  let hash = MURMUR_SEED ^ length;
  let at = 0;
  for (; at + 4 <= length; at += 4) {
    const word = Math.imul(key[at] | (key[at + 1] << 8) | (key[at + 2] << 16) | (key[at + 3] << 24), MURMUR_FACTOR);
    hash = Math.imul(hash, MURMUR_FACTOR) ^ Math.imul(word ^ (word >>> 24), MURMUR_FACTOR);
  }
  for (let rest = at; rest < length; rest++) hash ^= key[rest] << (8 * (rest - at));
  if (at < length) hash = Math.imul(hash, MURMUR_FACTOR);
  hash = Math.imul(hash ^ (hash >>> 13), MURMUR_FACTOR);
  return ((hash ^ (hash >>> 15)) & 0x7fffffff) % count;
}

let scratch = new Uint8Array(256);

/** An event's key: `pairKey` of its ends, or the like list of a hyperedge's members. Valid until the next call. */
export function eventKey(events: EventBatch, row: number): Uint8Array {
  const { ids, sources, targets } = events;
  if (targets[row] === HYPEREDGE) {
    const members = [...new Set(events.membersOf(sources[row]))].sort((a, b) => compareIds(ids, a, b));
    return Buffer.from(JSON.stringify(members.map((member) => ids.name(member))));
  }
  const a = sources[row];
  const b = targets[row];
  const key = compareIds(ids, a, b) <= 0 ? plainKey(ids, a, b) : plainKey(ids, b, a);
  return key ?? pairKey(ids.name(a), ids.name(b));
}

function compareIds({ bytes, offsets }: IdTable, a: number, b: number): number {
  let i = offsets[a];
  let j = offsets[b];
  for (; i < offsets[a + 1] && j < offsets[b + 1]; i++, j++) if (bytes[i] !== bytes[j]) return bytes[i] - bytes[j];
  return offsets[a + 1] - i - (offsets[b + 1] - j);
}

/** The key without making a string, unless JSON would escape one of its bytes. */
function plainKey({ bytes, offsets }: IdTable, first: number, second: number): Uint8Array | undefined {
  scratch = withRoom(scratch, offsets[first + 1] - offsets[first] + offsets[second + 1] - offsets[second] + 7);
  let length = 0;
  for (let end = 0; end < 2; end++) {
    const vertex = end === 0 ? first : second;
    scratch[length++] = end === 0 ? OPEN : COMMA;
    scratch[length++] = QUOTE;
    for (let i = offsets[vertex]; i < offsets[vertex + 1]; i++) {
      if (bytes[i] < SPACE || bytes[i] === QUOTE || bytes[i] === BACKSLASH) return undefined;
      scratch[length++] = bytes[i];
    }
    scratch[length++] = QUOTE;
  }
  scratch[length++] = CLOSE;
  return scratch.subarray(0, length);
}
