import { InputError } from '@cutstream/core/primitives';
import { looksLikeMetis } from '../documents';
import { isObject, sampleJsonLines } from '../record-files';
import type { InputFormat } from '../source';
import { preambleOf } from '../tables';

/** The content decides where it can, since names mislead and a pipe has none. */
export function detectFormat(head: Buffer, name: string): InputFormat {
  const extension = /\.(\w+)(\.gz)?$/.exec(name.toLowerCase())?.[1] ?? '';
  const start = head.toString('utf8', 0, 4096).trimStart();
  if (start === '') return 'edges';
  if (/^%+MatrixMarket/i.test(start)) return 'mtx';
  if (/^<(\?xml|graphml|gexf|!doctype|html|!--)/i.test(start)) return 'xml';
  if (
    /^\*(vertices|network)\s/i.test(start) ||
    /^(creator\s.*\s+)?graph\s*\[/i.test(start) ||
    /^(strict\s+)?(di)?graph\b.*\{/.test(start)
  ) {
    throw new InputError('this is Pajek, GML or DOT, which Cutstream does not read. Export the edges as CSV');
  }
  const json = jsonFormat(head, start.replace(/^(#.*\s+)+/, ''));
  if (json) return json;
  if (/^p \S+ \d+ \d+$/i.test(preambleOf(head, /^(c(\s|$)|[#%])/i).sizes.join(' '))) return 'dimacs';
  if (extension === 'hgr') throw new InputError('this is a hypergraph. Pass --hypergraph');
  if (extension === 'mtx') return 'mtx';
  const numbers = /^\d+( \d+){1,3}$/.test(preambleOf(head, /^[#%]/).sizes.join(' '));
  return numbers && (['graph', 'metis', 'chaco'].includes(extension) || looksLikeMetis(head)) ? 'metis' : 'edges';
}

function jsonFormat(head: Buffer, start: string): InputFormat | undefined {
  // JSON under a title is still JSON, whose reader will name the line that is not.
  if (!/^[[{]/.test(start)) return /^\{\s*"[^"]+"\s*:/m.test(start) ? 'ndjson' : undefined;
  const first = sampleJsonLines(head, 1).at(0);
  // An id may start with a bracket too, as `[::1]:80` does.
  if (first === undefined) return /^(\{\s*"|\[\s*[[{\]])/.test(start) ? 'json' : undefined;
  const isGraph = isObject(first) && [first.edges, first.links, first.nodes].some(Array.isArray);
  const isList = Array.isArray(first) && (first.length === 0 || typeof first[0] === 'object');
  return isGraph || isList ? 'json' : 'ndjson';
}
