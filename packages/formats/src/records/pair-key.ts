import { InputError } from '@cutstream/core/primitives';
import { Byte, endOfValue, parseJsonBytes } from './json-text';
import { type EventMapper, idFault, parseId } from '../mapping';

const TAB = 9;

/** The Kafka key of an unordered pair: a JSON list of the two ids, ordered by their UTF-8 bytes. */
export function pairKey(a: string, b: string): Buffer {
  return Buffer.from(JSON.stringify(Buffer.compare(Buffer.from(a), Buffer.from(b)) <= 0 ? [a, b] : [b, a]));
}

/** The pair that a key names: a JSON list of two ids, a JSON object with the two ends, or two ids split by a tab. */
export function parsePairKey(key: Buffer, mapper: EventMapper): [string, string] {
  const isJson =
    (key[0] === Byte.openList || key[0] === Byte.openObject) && !(key.includes(TAB) && !key.includes(Byte.quote));
  if (isJson) {
    endOfValue(key, 0, key.length);
    const value = parseJsonBytes(key, 0, key.length);
    if (!Array.isArray(value)) {
      mapper.load(value);
      return mapper.keyEnds();
    }
    if (value.length === 2) return [parseId(value[0]), parseId(value[1])];
  } else {
    const tab = key.indexOf(TAB);
    if (tab > 0 && tab === key.lastIndexOf(TAB) && !idFault(key, 0, tab) && !idFault(key, tab + 1, key.length)) {
      return [key.toString('utf8', 0, tab), key.toString('utf8', tab + 1)];
    }
  }
  throw new InputError('the key of a tombstone must name a pair, like ["a","b"]');
}
