import { open } from 'node:fs/promises';
import { brotliDecompressSync, gunzipSync } from 'node:zlib';
import { InputError, messageOf } from '@cutstream/core/primitives';
import {
  type AsyncBuffer,
  type Compressors,
  type FileMetaData,
  parquetMetadataAsync,
  parquetReadObjects,
} from 'hyparquet';
import { compressors } from 'hyparquet-compressors';
import { RecordReader } from '../record-files';
import { type ByteProgress, mebibytes, overLimit } from '../source';
import { matrixOf, readDecodedMatrix } from './decoded-matrix';
import { BATCH_EVENTS, type Document } from './document';
import { unnamedCells } from './json-frames';

const SAMPLE_ROWS = 2000;
/** A group of rows may have tens of millions, so it is decoded in steps. */
const STEP_ROWS = 1 << 17;
/** Writers aim at 1 MiB a page, and DuckDB at up to 100 MiB. */
const MAX_PAGE_BYTES = 1 << 27;
/** pandas keeps its index in such a column. */
const INDEX_COLUMN = /^__index_level_\d+__$/;

/** Node's own codecs are faster, and refuse damaged data on which the library's never end. */
const CODECS: Compressors = {
  ...compressors,
  GZIP: (page, length) => new Uint8Array(gunzipSync(page, { maxOutputLength: length + 1 })),
  BROTLI: (page, length) => new Uint8Array(brotliDecompressSync(page, { maxOutputLength: length + 1 })),
};

const LIMITED_COMPRESSORS: Compressors = Object.fromEntries(
  Object.entries(CODECS).map(([codec, inflate]) => [
    codec,
    (page: Uint8Array, length: number): Uint8Array => {
      if (length <= MAX_PAGE_BYTES) return inflate(page, length);
      throw overLimit(`a Parquet page is over the limit of ${mebibytes(MAX_PAGE_BYTES)}. Write smaller pages`);
    },
  ]),
);

/** Reads the rows of a Parquet file as records, and decodes only the columns that the mapping needs. */
export async function* readParquet(
  stored: string | Buffer,
  document: Document,
  progress: ByteProgress,
): AsyncGenerator<void> {
  const { batch, options, reading } = document;
  reading.format = 'Parquet';
  const file = await StoredBytes.open(stored);
  try {
    const metadata = await decoded(() => parquetMetadataAsync(file));
    const names = await decoded(() => Promise.resolve(columnNames(metadata)));
    const total = Number(metadata.num_rows);
    const read = async (columns: string[], rowStart: number, rowEnd: number): Promise<unknown[]> => {
      const range = { columns, rowStart, rowEnd };
      const rows = await decoded(() =>
        parquetReadObjects({ file, metadata, compressors: LIMITED_COMPRESSORS, ...range }),
      );
      if (rows.length !== rowEnd - rowStart) throw damaged('it has fewer rows than it declares');
      return rows;
    };
    if (total !== metadata.row_groups.reduce((sum, group) => sum + Number(group.num_rows), 0))
      throw damaged('its counts of rows disagree');
    if (total <= 0) return;
    const sample = await read(names, 0, Math.min(total, SAMPLE_ROWS));
    const guessesFields = (options.source ?? options.preset) === undefined;
    const matrix = guessesFields && total === sample.length ? matrixOf(sample) : undefined;
    if (matrix) return yield* readDecodedMatrix(matrix, document);
    const asList = guessesFields ? unnamedCells(sample[0]) : undefined;
    const reader = new RecordReader(asList ? sample.map(asList) : sample, options, reading, {
      noun: 'row',
      nullIsAbsent: true,
    });
    const columns = names.filter((name) => asList !== undefined || reader.reads(name));
    let place = 0;
    for (const group of metadata.row_groups) {
      for (const end = place + Number(group.num_rows); place < end;) {
        for (const row of await read(columns, place, Math.min(end, place + STEP_ROWS))) {
          reader.push(asList ? asList(row) : row, batch, ++place);
          if (batch.count >= BATCH_EVENTS) yield;
        }
        Object.assign(progress, { read: Math.round((file.byteLength * place) / total), total: file.byteLength });
      }
      file.forget();
    }
    yield;
  } finally {
    await file.close();
  }
}

function columnNames({ row_groups: groups }: FileMetaData): string[] {
  const names = groups.at(0)?.columns.map((column) => column.meta_data!.path_in_schema[0]);
  return [...new Set(names)].filter((name) => !INDEX_COLUMN.test(name));
}

async function decoded<Result>(step: () => Promise<Result>): Promise<Result> {
  try {
    return await step();
  } catch (error) {
    throw error instanceof InputError || (error as NodeJS.ErrnoException).syscall ? error : damaged(messageOf(error));
  }
}

function damaged(cause: string): InputError {
  const shown = cause.replace(/\p{Cc}+/gu, ' ').slice(0, 100);
  return new InputError(`the Parquet file is truncated, damaged or encrypted (${shown}). Copy or write it again`);
}

/** Ranges of a file. Each step through a group of rows asks for the same ones, so they are kept until it ends. */
class StoredBytes implements AsyncBuffer {
  private readonly kept = new Map<string, Promise<ArrayBuffer>>();

  private constructor(
    readonly byteLength: number,
    private readonly copy: (into: Uint8Array, start: number) => unknown,
    readonly close: () => unknown,
  ) {}

  static async open(stored: string | Buffer): Promise<StoredBytes> {
    if (typeof stored !== 'string')
      return new StoredBytes(
        stored.length,
        (into, start) => stored.copy(into, 0, start),
        () => undefined,
      );
    const handle = await open(stored);
    const copy = async (into: Uint8Array, start: number): Promise<void> => {
      // One call reads less than 2 GiB.
      for (let at = 0; at < into.length; at += 1 << 30)
        await handle.read(into, at, Math.min(1 << 30, into.length - at), start + at);
    };
    return new StoredBytes((await handle.stat()).size, copy, () => handle.close());
  }

  slice(start: number, end = this.byteLength): Promise<ArrayBuffer> {
    const key = `${start}-${end}`;
    if (!this.kept.has(key)) this.kept.set(key, this.read(start, end));
    return this.kept.get(key)!;
  }

  forget(): void {
    this.kept.clear();
  }

  private async read(start: number, end: number): Promise<ArrayBuffer> {
    if (!(start >= 0 && start <= end && end <= this.byteLength)) throw damaged('a part lies outside it');
    const bytes = new Uint8Array(end - start);
    await this.copy(bytes, start);
    return bytes.buffer;
  }
}
