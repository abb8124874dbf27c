import { InputError } from '@cutstream/core/primitives';
import { isJsonDocument, looksLikeLgl, looksLikeMetis, looksLikeSif } from '../documents';
import { isObject } from '../mapping';
import { sampleJsonLines } from '../record-files';
import type { InputFormat, ReadOptions } from '../source';
import { preambleOf } from '../tables';
import type { Head } from './head';

const START_BYTES = 1 << 16;
const LEADING_COMMENTS = /^(?:\s|(?:[#%]|\/\/).*|\/\*[^]*?\*\/)*/;
const JSON_DOCUMENT = /^(\{\s*"|\[\s*[[{\]])/;

/** networkx starts its adjacency lists, and no other file, with the command and the time. */
const ADJACENCY_LIST = /^#.*[\r\n]+# GMT \w{3} \w{3} /;

/** Formats that say what they are, by how they start once the comments are past. */
const SIGNATURES: [RegExp, InputFormat][] = [
  [/^<(\?xml|graph|gexf|network\s|!doctype|html|!--)/i, 'xml'],
  [/^\*(vertices|network)(\s|$)/i, 'pajek'],
  [/^([a-z]\w*\s+("[^"]*"|[\d.]+)\s+){0,9}graph\s*\[\s*([a-z_\]#]|$)/i, 'gml'],
  [/^(strict\s+)?(di)?graph\b\s*(?:(?:"[^"]*"|[^\s{"]+)\s*)?\{(?!'|\}\s*[^\s;])/i, 'dot'],
  [/^(\?SNDlib native format|(META|NODES|LINKS|DEMANDS) \(\s*[\r\n])/, 'sndlib'],
];

/** Formats that would read as a wrong table, by their start or their extension. */
const NOT_READ: [name: string, start: RegExp | undefined, extensions: string[]][] = [
  ['graph6 or sparse6', /^>>(di)?(graph|sparse)6<</, ['g6', 's6', 'd6']],
  ['LEDA', /^LEDA\.GRAPH/, []],
  ['UCINET DL', /^dl[\s,]+(n[rcm]?|format)\s*=?\s*\w+(\s*[\r\n,]|\s+(n[rcm]|format|labels|data)\b)[^]*\bdata\s*:/i, []],
  ['GDF', /^nodedef>/i, []],
  ['Tulip', /^\(tlp\s/, []],
  ['VNA', /^\*(node|tie) data/i, []],
  ['Trivial Graph Format', undefined, ['tgf']],
];

function startOf(head: Buffer): string {
  return head.toString('utf8', 0, START_BYTES).trimStart();
}

/** The format that the start of a text names. */
export function signedFormat(head: Buffer): InputFormat | undefined {
  const start = startOf(head);
  if (/^%+MatrixMarket/i.test(start)) return 'mtx';
  const body = start.replace(LEADING_COMMENTS, '');
  return SIGNATURES.find(([signature]) => signature.test(body))?.[1];
}

/** Whether lines mean nothing in a text, so that one of them may be of any length. */
export function startsDocument(head: Buffer, format = signedFormat(head)): boolean {
  return format ? ['xml', 'gml', 'dot', 'json'].includes(format) : JSON_DOCUMENT.test(startOf(head));
}

/** The content decides where it can, since names mislead and a pipe has none. */
export function detectFormat(head: Head, extension: string, options: ReadOptions): InputFormat {
  const { bytes } = head;
  const start = startOf(bytes);
  const body = start.replace(/^(#.*\s+)+/, '');
  const format = signedFormat(bytes) ?? jsonFormat(head, body);
  if (format) return format;
  const unread = NOT_READ.find(([, signature, extensions]) => signature?.test(body) || extensions.includes(extension));
  if (unread) throw new InputError(`this is ${unread[0]}, which Cutstream does not read. Save it as GraphML or CSV`);
  if (start === '') return 'edges';
  if (/^p \S+ \d+ \d+$/i.test(preambleOf(bytes, /^(c(\s|$)|[#%])/i).sizes.join(' '))) return 'dimacs';
  if (extension === 'hgr') throw new InputError('this is a hypergraph. Pass --hypergraph');
  if (extension === 'mtx') return 'mtx';
  const numbers = /^\d+( \d+){1,3}$/.test(preambleOf(bytes, /^[#%]/).sizes.join(' '));
  if (numbers && (['graph', 'metis', 'chaco'].includes(extension) || looksLikeMetis(bytes))) return 'metis';
  if (choosesColumns(options) || options.delimiter !== undefined || options.header) return 'edges';
  if (extension === 'adjlist' || ADJACENCY_LIST.test(start)) return 'adjlist';
  if (extension === 'sif' || looksLikeSif(bytes)) return 'sif';
  return extension === 'lgl' || looksLikeLgl(bytes) ? 'lgl' : 'edges';
}

/** Whoever names a column has said that the file is a list of edges. */
export function choosesColumns(options: ReadOptions): boolean {
  const { source, target, time, columns, where, weight = 'none', preset = 'none' } = options;
  return (source ?? target ?? time ?? columns ?? where?.[0]) !== undefined || weight !== 'none' || preset !== 'none';
}

function jsonFormat({ bytes, isWhole }: Head, start: string): InputFormat | undefined {
  // JSON under a title is still JSON, whose reader will name the line that is not.
  if (!/^[[{]/.test(start)) {
    if (!/^\{\s*"[^"]+"\s*:/m.test(start.slice(0, 4096))) return undefined;
    return /"(nodes|edges|links)"\s*:\s*\[/.test(start) ? 'json' : 'ndjson';
  }
  // Only a document has so long a line, and its reader takes records too.
  if (bytes.length > START_BYTES && !/[\r\n]/.test(start) && JSON_DOCUMENT.test(start)) return 'json';
  const first = sampleJsonLines(bytes.subarray(0, 2 * START_BYTES), 1).at(0);
  // An id may start with a bracket too, as `[::1]:80` does.
  if (first === undefined) return JSON_DOCUMENT.test(start) ? 'json' : undefined;
  if (!isObject(first)) return Array.isArray(first) && typeof (first[0] ?? {}) === 'object' ? 'json' : 'ndjson';
  const isAlone = isWhole && !/[\r\n]\s*\S/.test(start) && !startOf(bytes).startsWith('#');
  const isGraph = [first.edges, first.links, first.nodes].some(Array.isArray);
  return isGraph || (isAlone && isJsonDocument(first)) ? 'json' : 'ndjson';
}
