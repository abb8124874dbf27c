import { type EventBatch, Op } from '@cutstream/core/graph';
import { readIpv4 } from '@cutstream/core/vertices';
import { plainTime } from '../mapping';
import { CR, LF, QUOTE, shortDecimal, SPACE, TAB } from '../source';
import type { RowLayout } from './layout';
import { SHORT_ID_BYTES, ShortIds } from './short-ids';

/** No longer than the limit on an id. The room after it is for reading whole words. */
const WINDOW_BYTES = 4096;
const window = new Uint8Array(WINDOW_BYTES + 16);
const view = new DataView(window.buffer);

/** Where the text of each cell of the row starts and ends. */
const MAX_CELLS = 256;
const starts = new Int32Array(MAX_CELLS);
const ends = new Int32Array(MAX_CELLS);

const APOSTROPHE = 39;

/** Bytes that may give a cell that starts with them another meaning. */
const SPECIAL_STARTS = new Uint8Array(256).map((_, byte) => +' "#%\'{('.includes(String.fromCharCode(byte)));

/** The fast way through rows whose cells are plain ASCII, in quotes or not, with one delimiter between them. */
export class WordRows {
  private readonly shortIds: ShortIds;
  private readonly headerSource: string;

  constructor(
    private readonly layout: RowLayout,
    private readonly batch: EventBatch,
  ) {
    this.shortIds = new ShortIds(batch.ids);
    this.headerSource = layout.header?.[layout.source] ?? '';
  }

  static suits({ numbering, bipartite, tagged, op, width, mapping }: RowLayout): boolean {
    return !mapping && !numbering && !bipartite && !tagged && op < 0 && width <= MAX_CELLS;
  }

  /** Returns the start of the first row that it cannot take. Each row that it takes is one line and one event. */
  parse(bytes: Buffer, start: number, line: number): number {
    const { delimiter, width } = this.layout;
    for (let at = -1; at !== 0 && start < bytes.length; start += at) {
      window[bytes.copy(window, 0, start, Math.min(bytes.length, start + WINDOW_BYTES - 1))] = 0;
      at = 0;
      for (let next; (next = splitRow(at, delimiter, width)) > 0 && this.addRow(bytes, start, line); at = next) line++;
    }
    return start;
  }

  /** The window holds `bytes` from `offset` on. */
  private addRow(bytes: Buffer, offset: number, line: number): boolean {
    const { source, target, weight: weightCell, time: timeCell, decimal, defaultWeight = 1 } = this.layout;
    if (mayBeAbsent(source) || mayBeAbsent(target) || this.mayRepeatHeader()) return false;
    let weight = defaultWeight;
    if (weightCell >= 0) {
      const from = offset + starts[weightCell];
      weight = shortDecimal(bytes, from, from + lengthOf(weightCell), decimal);
      if (lengthOf(weightCell) === 0 || Number.isNaN(weight)) return false;
    }
    let time = NaN;
    if (timeCell >= 0) {
      time = plainTime(window, starts[timeCell], starts[timeCell] + lengthOf(timeCell), this.layout.timeUnit ?? 'auto');
      if (Number.isNaN(time) || time === 0) return false;
    }
    this.batch.push(this.vertexIn(source), this.vertexIn(target), weight, time, Op.default, line);
    return true;
  }

  private mayRepeatHeader(): boolean {
    const { headerSource, layout } = this;
    return (
      lengthOf(layout.source) === headerSource.length &&
      (window[starts[layout.source]] | 32) === (headerSource.charCodeAt(0) | 32)
    );
  }

  private vertexIn(cell: number): number {
    const length = lengthOf(cell);
    const address = this.batch.takesAddresses ? readIpv4(window, starts[cell], starts[cell] + length) : -1;
    if (address >= 0) return this.batch.addressEnd(address);
    if (length <= SHORT_ID_BYTES) return this.shortIds.intern(view, starts[cell], length);
    return this.batch.ids.internBytes(window, starts[cell], starts[cell] + length);
  }
}

/** Finds the cells of the window's row at `at`, and returns where the next row starts, or 0 if this one is not plain. */
function splitRow(at: number, delimiter: number, width: number): number {
  const other = delimiter === SPACE ? TAB : delimiter;
  const below = delimiter === SPACE ? SPACE : SPACE - 1;
  for (let cell = 0; ; cell++) {
    const start = (starts[cell] = at);
    let byte = window[at];
    if (SPECIAL_STARTS[byte] === 1) {
      if (byte !== QUOTE || window[(starts[cell] = ++at)] === APOSTROPHE) return 0;
      for (byte = window[at]; byte >= SPACE && byte < 127 && byte !== QUOTE;) byte = window[(at = (at + 1) | 0)];
      if (byte !== QUOTE) return 0;
      ends[cell] = at;
      byte = window[++at];
    } else {
      while (byte > below && byte < 127 && byte !== delimiter) byte = window[(at = (at + 1) | 0)];
      if (at === start ? delimiter === SPACE : window[at - 1] === SPACE) return 0;
      ends[cell] = at;
    }
    at++;
    if (cell === width - 1) {
      if (byte === CR) byte = window[at++];
      return byte === LF ? at : 0;
    }
    if (byte !== delimiter && byte !== other) return 0;
  }
}

function lengthOf(cell: number): number {
  return ends[cell] - starts[cell];
}

/** Whether a cell is empty, `-` or `NA`. */
function mayBeAbsent(cell: number): boolean {
  const length = lengthOf(cell);
  const at = starts[cell];
  return length <= 2 && (length === 0 || window[at] === 45 || (window[at] === 78 && window[at + 1] === 65));
}
