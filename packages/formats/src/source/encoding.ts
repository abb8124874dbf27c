import { isAscii } from 'node:buffer';
import { TextDecoder } from 'node:util';
import { InputError } from '@cutstream/core/primitives';
import { type Chunks, peek, prepend, skip } from './byte-source';
import { withEmptyRunLimit } from './limits';
import { quote } from './reading';

const EVIDENCE_BYTES = 1 << 16;

/** Files that people mistake for text, by their first bytes in Latin-1. */
const NOT_TEXT: [RegExp, string][] = [
  [/^\xd0\xcf\cQ\xe0/, 'an Excel workbook. Save the sheet as CSV'],
  [/^BZh\d1AY/, 'compressed with bzip2. Pipe it in: bzip2 -dc FILE | cutstream ... -'],
  [/^\xfd7zXZ/, 'compressed with xz. Pipe it in: xz -dc FILE | cutstream ... -'],
  [/^\cD"M\cX/, 'compressed with lz4. Pipe it in: lz4 -dc FILE | cutstream ... -'],
  [/^7z\xbc\xaf/, 'a 7-Zip archive. Unpack it first'],
  [/^(ARROW1\0|FEA1\0)/, 'an Arrow or Feather file. Save it as Parquet or CSV'],
  [/^ORC[^ -~]/, 'an ORC file. Save it as Parquet or CSV'],
  [/^\x93NUMPY/, 'a NumPy array. Save it with numpy.savetxt'],
  [/^\x80[\cB-\cE][\x95c}\](]/, 'a Python pickle. Save the graph as GraphML, or the table as CSV'],
  [/^(RDX\d\n)?X\n\0\0/, "R's own data. Save the graph as GraphML, or the table with write.csv"],
  [/^(MATLAB \d\.\d MAT|\x89HDF\r)/, 'a MATLAB or HDF5 file. Save the matrix in the Matrix Market format'],
  [/^SQLite format 3\0/, 'an SQLite database. Export the table as CSV'],
  [/^\cL\xa5[\cA\cB]\0/, "nfdump's own data. Pipe it in: nfdump -r FILE -o json | cutstream ... -"],
  [
    /^([\xd4M][\xc3<]\xb2\xa1|\xa1\xb2[\xc3<][\xd4M]|\n\r\r\n.\0)/,
    'a packet capture. Make flows of it, as with zeek -r FILE',
  ],
  [/^[^]{257}ustar[\0 ]/, 'a tar archive. Unpack it first'],
  [/^(\xff\xfe\0\0|\0\0\xfe\xff)/, 'UTF-32 text. Save it as UTF-8'],
];

/** The stream as UTF-8 with no byte-order mark. Bytes that are not UTF-8 and fit no guess are left for the parser to find. */
export async function asUtf8(bytes: Chunks, encoding: string | undefined, warnings: string[]): Promise<Chunks> {
  return withEmptyRunLimit(await transcoded(bytes, encoding, warnings));
}

async function transcoded(bytes: Chunks, encoding: string | undefined, warnings: string[]): Promise<Chunks> {
  const [head, chunks] = await peek(bytes, 1024);
  const start = head.toString('latin1');
  const kind = NOT_TEXT.find(([magic]) => magic.test(start));
  if (kind) throw new InputError(`this is ${kind[1]}`);
  if (start.startsWith('\xef\xbb\xbf')) return skip(chunks, 3);
  const label = markedEncoding(start) ?? encoding ?? unmarkedUtf16(head) ?? xmlEncoding(start);
  if (label !== undefined) {
    const decoder = decoderFor(label);
    return decoder.encoding === 'utf-8' ? chunks : decoded(chunks, decoder);
  }
  if (head.includes(0)) throw new InputError('this is binary data, not a graph in a format that Cutstream reads');
  return utf8OrWestern(chunks, warnings);
}

function markedEncoding(start: string): string | undefined {
  if (start.startsWith('\xff\xfe')) return 'utf-16le';
  return start.startsWith('\xfe\xff') ? 'utf-16be' : undefined;
}

/** What an XML declaration names, unless that is UTF-16, which these single bytes are not, or the default. */
function xmlEncoding(start: string): string | undefined {
  const label = /^<\?xml[^>]*encoding=["']([\w-]+)/.exec(start)?.[1];
  return label && /^(iso-8859-([2-9]|1[0345])|windows-125[013-8]|koi8|shift_jis|euc-|gb|big5)/i.test(label)
    ? label
    : undefined;
}

/** Digits and separators put a zero in every other byte of UTF-16. */
function unmarkedUtf16(head: Buffer): string | undefined {
  const zeros = [0, 0];
  for (let i = 0; i < head.length; i++) if (head[i] === 0) zeros[i % 2]++;
  if (Math.max(...zeros) < head.length / 16) return undefined;
  if (zeros[1] > 8 * zeros[0]) return 'utf-16le';
  return zeros[0] > 8 * zeros[1] ? 'utf-16be' : undefined;
}

function decoderFor(label: string): TextDecoder {
  try {
    return new TextDecoder(label, { fatal: true });
  } catch {
    throw new InputError(`${quote(label)} is not an encoding. Try utf-8, utf-16le, windows-1252, shift_jis or gbk`);
  }
}

async function* decoded(chunks: Chunks, decoder: TextDecoder): Chunks {
  const decode = (chunk?: Buffer): Buffer => {
    try {
      return Buffer.from(decoder.decode(chunk, { stream: chunk !== undefined }));
    } catch {
      const cause = chunk ? 'is not' : 'is truncated inside a character of';
      throw new InputError(
        `the text ${cause} ${decoder.encoding}. Check the file, or name its encoding with --encoding`,
      );
    }
  };
  for await (const chunk of chunks) yield decode(chunk);
  yield decode();
}

/** ASCII is the same in both, so the choice waits for the first other byte, however late that comes. */
async function* utf8OrWestern(chunks: Chunks, warnings: string[]): Chunks {
  for await (const chunk of chunks) {
    if (isAscii(chunk)) {
      yield chunk;
      continue;
    }
    const first = chunk.findIndex((byte) => byte > 127);
    yield chunk.subarray(0, first);
    const [evidence, rest] = await peek(prepend([chunk.subarray(first)], chunks), EVIDENCE_BYTES);
    const western = looksWestern(evidence);
    if (western)
      warnings.push('The text is not UTF-8, so it was read as Windows-1252. For another code page, pass --encoding.');
    yield* western ? decoded(rest, decoderFor('windows-1252')) : rest;
  }
}

/** Western code pages have lone accented letters among ASCII ones; other scripts have runs of high bytes. */
function looksWestern(bytes: Buffer): boolean {
  const runs = bytes.toString('latin1').match(/[\x80-\xff]+/g) ?? [];
  const utf8 = /^([\xc2-\xdf][\x80-\xbf]|[\xe0-\xef][\x80-\xbf]{2}|[\xf0-\xf4][\x80-\xbf]{3})+$/;
  const lone = runs.filter((run) => run.length <= 2 && !utf8.test(run));
  return lone.length > 0.8 * runs.length;
}
