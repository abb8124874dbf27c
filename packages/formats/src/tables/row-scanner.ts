import { ROW_SCANNER_BASE64 } from './compiled';
import type { RowLayout } from './layout';

type Constant = 'TEXT_BYTES' | 'MAX_ROWS' | 'TEXT' | 'SOURCES' | 'TARGETS' | 'WEIGHTS' | 'ROW_ENDS';

/** The exports of assembly/rows.ts. */
type Exports = Record<Constant, { value: number }> & {
  memory: { buffer: ArrayBuffer };
  scanRows: (...layout: number[]) => number;
};

/** The part of WebAssembly that is used here. Its own types come only with the DOM's. */
declare const WebAssembly: {
  Module: new (bytes: Uint8Array) => object;
  Instance: new (module: object) => { exports: Exports };
};

/** Reads a few thousand bytes of rows at a time into columns, in WebAssembly. Its memory never grows. */
export class RowScanner {
  readonly sources: Int32Array;
  readonly targets: Int32Array;
  readonly weights: Float64Array;
  /** Where each row ends, counted from the start of the scan. */
  readonly rowEnds: Int32Array;
  private readonly text: Uint8Array;
  private readonly scanRows: Exports['scanRows'];

  constructor() {
    const { exports } = new WebAssembly.Instance(new WebAssembly.Module(Buffer.from(ROW_SCANNER_BASE64, 'base64')));
    const { buffer } = exports.memory;
    const rows = exports.MAX_ROWS.value;
    this.text = new Uint8Array(buffer, exports.TEXT.value, exports.TEXT_BYTES.value);
    this.sources = new Int32Array(buffer, exports.SOURCES.value, rows);
    this.targets = new Int32Array(buffer, exports.TARGETS.value, rows);
    this.weights = new Float64Array(buffer, exports.WEIGHTS.value, rows);
    this.rowEnds = new Int32Array(buffer, exports.ROW_ENDS.value, rows);
    this.scanRows = exports.scanRows;
  }

  /** Stops at the first row that is not plain, and returns how many it read. */
  scan(bytes: Buffer, start: number, layout: RowLayout, endsAreAddresses: boolean): number {
    const { delimiter, width, source, target, weight, defaultWeight = 1 } = layout;
    const { text } = this;
    // No row ends in a zero, so one that is cut short here is left for the next scan.
    text[bytes.copy(text, 0, start, Math.min(bytes.length, start + text.length - 1))] = 0;
    const count = this.scanRows(delimiter, width, source, target, weight, Number(endsAreAddresses));
    if (weight < 0) this.weights.fill(defaultWeight, 0, count);
    return count;
  }
}

let shared: RowScanner | null | undefined;

/** This thread's scanner. Null where a limit on address space rules WebAssembly out. */
export function rowScanner(): RowScanner | null {
  try {
    return (shared = shared === undefined ? new RowScanner() : shared);
  } catch {
    return (shared = null);
  }
}
