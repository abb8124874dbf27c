import { crc32 } from 'node:zlib';
import { InputError, messageOf } from '@cutstream/core/primitives';
import yauzl, { type Entry, type ZipFile } from 'yauzl';
import type { ByteProgress, Chunks } from './byte-source';
import { counted, quote } from './reading';

/** Folders, what a file manager leaves, and the notes that come with a data set. */
const NOT_DATA =
  /\/$|(^|\/)(__MACOSX\/|\.[^./]|(readme|licen[sc]e|copying|citation)\b[^/]*$)|\.(md|html?|pdf|png|jpg)$/i;
const SHOWN_NAMES = 8;
/** An archive with this many files is refused whatever the others are. */
const MAX_LISTED = 1000;

/** Files that are zip archives underneath, by an entry that they have. */
const NOT_ARCHIVES: [RegExp, string][] = [
  [/^xl\/workbook\./, 'an Excel workbook. Save the sheet as CSV'],
  [/^META-INF\/manifest\.xml$/, 'an OpenDocument file. Save the sheet as CSV'],
  [/\.npy$/, 'a NumPy or SciPy archive. Save the matrix with scipy.io.mmwrite'],
];

/** The one file of data in a zip archive. */
export async function openZipEntry(
  archive: string | Buffer,
  progress: ByteProgress,
): Promise<{ name: string; chunks: Chunks }> {
  let zip: ZipFile | undefined;
  try {
    const options = { autoClose: false };
    zip = await (typeof archive === 'string'
      ? yauzl.openPromise(archive, options)
      : yauzl.fromBufferPromise(archive, options));
    const entry = await dataEntry(zip);
    Object.assign(progress, { read: 0, total: entry.uncompressedSize });
    return { name: entry.fileName, chunks: checkedBytes(await zip.openReadStreamPromise(entry), entry, progress) };
  } catch (error) {
    throw asInputError(error);
  } finally {
    // The file stays open for as long as a stream reads from it.
    zip?.close();
  }
}

async function dataEntry(zip: ZipFile): Promise<Entry> {
  const entries: Entry[] = [];
  for await (const entry of zip.eachEntry()) {
    const kind = NOT_ARCHIVES.find(([name]) => name.test(entry.fileName));
    if (kind) throw new InputError(`this is ${kind[1]}`);
    if (!NOT_DATA.test(entry.fileName) && entries.push(entry) === MAX_LISTED) break;
  }
  if (entries.length === 0) throw new InputError('the zip archive holds no file of data');
  const remedy = 'unzip -p FILE NAME | cutstream ... -';
  if (entries.length > 1) {
    const names = entries.slice(0, SHOWN_NAMES).map(({ fileName }) => quote(fileName));
    const count = `${entries.length === MAX_LISTED ? 'at least ' : ''}${counted(entries.length, 'file')}`;
    throw new InputError(`the zip archive holds ${count}, among them ${names.join(', ')}. Pipe one in: ${remedy}`);
  }
  if (entries[0].canDecodeFileData()) return entries[0];
  const cause = entries[0].isEncrypted() ? 'is encrypted' : 'is compressed by a method other than deflate';
  throw new InputError(`${quote(entries[0].fileName)} in the zip archive ${cause}. Pipe it in: ${remedy}`);
}

async function* checkedBytes(stream: AsyncIterable<Buffer>, entry: Entry, progress: ByteProgress): Chunks {
  try {
    let checksum = 0;
    for await (const chunk of stream) {
      checksum = crc32(chunk, checksum);
      progress.read += chunk.length;
      yield chunk;
    }
    if (checksum !== entry.crc32) throw new Error('a checksum does not match');
  } catch (error) {
    throw asInputError(error);
  }
}

function asInputError(error: unknown): unknown {
  if (error instanceof InputError || (error as NodeJS.ErrnoException).syscall) return error;
  const cause = messageOf(error).replace(/\. .*/s, '');
  return new InputError(
    `the zip archive or Excel workbook is truncated or damaged (${cause}). Copy or download it again`,
  );
}
