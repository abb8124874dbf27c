import { InputError } from '@cutstream/core/primitives';
import { shortDecimal } from '../source';

const CLOSE_BRACE = 125;
const MAX_DICTIONARY_LENGTH = 1 << 20;

/** A key of a Python dictionary, or a value up to the next key. Brackets and quotes in it are stepped over. */
const TOKEN = /'[^'\\]*(?:\\.[^'\\]*)*'?|"[^"\\]*(?:\\.[^"\\]*)*"?|[^'"()[\]{},:]+|./gs;

export function isDictionary(text: string): boolean {
  return text.startsWith('{') && text.endsWith('}');
}

/** The number of a dictionary that is just `opening`, a number and a brace, as most are; else NaN. */
export function soleNumber(bytes: Buffer, start: number, end: number, opening: Buffer): number {
  const from = start + opening.length;
  if (from >= end - 1 || bytes[end - 1] !== CLOSE_BRACE) return NaN;
  for (let i = 0; i < opening.length; i++) if (bytes[start + i] !== opening[i]) return NaN;
  return shortDecimal(bytes, from, end - 1, 'point');
}

/** The entries of the dictionary that networkx writes after an edge. Values lose their quotes and numpy's wrappers. */
export function attributesOf(text: string): Map<string, string> {
  if (text.length > MAX_DICTIONARY_LENGTH)
    throw new InputError('the attributes of an edge are longer than the limit of 1 MiB');
  const attributes = new Map<string, string>();
  const bare = (part: string): string =>
    part
      .trim()
      .replace(/^np\.\w+\((.*)\)$/s, '$1')
      .replace(/^(['"])(.*)\1$/s, '$2');
  let key: string | undefined;
  let part = '';
  let depth = 0;
  for (const [token] of `${text.slice(1, -1)},`.matchAll(TOKEN)) {
    depth += '([{'.includes(token) ? 1 : ')]}'.includes(token) ? -1 : 0;
    if (depth === 0 && token === ':' && key === undefined) [key, part] = [bare(part), ''];
    else if (depth === 0 && token === ',') {
      if (key !== undefined) attributes.set(key, part.trim() === 'None' ? '' : bare(part));
      [key, part] = [undefined, ''];
    } else part += token;
  }
  return attributes;
}
