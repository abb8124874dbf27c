import { appendFileSync, mkdirSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { crc32 } from 'node:zlib';
import { recordAt, type RecordBatch } from '@cutstream/formats/record-batch';
import { describe, expect, onTestFinished, test } from 'vitest';
import { scratchFolder } from '../../../../test/support/cli';
import { createLogger } from '../logging';
import { readCheckpoint, writeCheckpoint } from './checkpoint-file';
import { DeadLetterFile } from './dead-letter-file';
import { batchesOf, countRecords, type NewEntry, prefixed } from './entry';
import { Journal } from './journal';
import { Receipts } from './receipts';
import { VersionFile } from './version-file';

const logger = createLogger('silent');
const entry = (text: string): NewEntry => ({ framing: 'lines', body: Buffer.from(text), count: 1, arrival: 5 });
const openJournal = (folder: string, covered = 0, mapping = 'm') =>
  Journal.open({ folder, covered, mapping, wayOut: 'Way out.', logger });

/** For a file that a test leaves open, as a crash would. */
async function closedAfterTest<File extends { close(): Promise<void> }>(opening: Promise<File>) {
  const file = await opening;
  onTestFinished(() => file.close());
  return file;
}

async function replayed(folder: string, covered = 0) {
  const texts = [];
  for await (const { body } of (await openJournal(folder, covered)).replay()) texts.push(body.toString());
  return texts;
}

/** A journal of one segment, and its size after each entry. */
async function written(...texts: string[]) {
  const folder = scratchFolder();
  const journal = await openJournal(folder);
  const ends = [];
  for (const text of texts) ends.push(await journal.append(entry(text)).then(() => journal.bytes));
  await journal.close();
  const file = join(folder, readdirSync(folder)[0]);
  return { folder, file, ends, bytes: readFileSync(file) };
}

function flipped(bytes: Buffer, position: number) {
  return bytes.map((byte, at) => (at === position ? byte ^ 0x10 : byte));
}

describe('the journal', () => {
  test('gives entries that arrive together their offsets in order', async () => {
    const folder = scratchFolder();
    const journal = await openJournal(folder);
    const entries = await Promise.all(['a', 'b', 'c'].map((text) => journal.append({ ...entry(text), count: 2 })));
    await journal.close();
    expect(entries.map(({ offset }) => offset)).toEqual([0, 2, 4]);
    expect(await replayed(folder, 3)).toEqual(['b', 'c']);
  });

  test('keeps just the whole entries, wherever a write is torn', async () => {
    const { folder, file, ends, bytes } = await written('first', 'second');
    for (let size = 0; size <= bytes.length; size += size < ends[0] - 5 ? 7 : 1) {
      writeFileSync(file, bytes.subarray(0, size));
      expect(await replayed(folder)).toEqual(['first', 'second'].filter((_, index) => ends[index] <= size));
    }
  });

  test('goes on after a tail of zeros', async () => {
    const { folder, file } = await written('first');
    appendFileSync(file, Buffer.alloc(4096));
    const journal = await openJournal(folder);
    await journal.append(entry('second'));
    await journal.close();
    expect(await replayed(folder)).toEqual(['first', 'second']);
  });

  test('never takes a damaged byte for a torn write', async () => {
    const { folder, file, bytes } = await written('first', 'second');
    for (let position = 0; position < bytes.length; position++) {
      writeFileSync(file, flipped(bytes, position));
      await expect(openJournal(folder)).rejects.toThrow(/\.log is corrupt at byte \d+: .* Way out\.$/);
    }
  });

  test('drops only the segments that a checkpoint covers, and notices one that is missing', async () => {
    const folder = scratchFolder();
    const journal = await openJournal(folder);
    for (let i = 0; i < 3; i++) await journal.append(entry('x'.repeat(9 << 20)));
    await journal.dropBefore(1);
    await journal.close();
    expect(readdirSync(folder)).toEqual(['0000000000000001.log', '0000000000000002.log']);
    await expect(openJournal(folder, 0)).rejects.toThrow(/input is lost: offsets 0 to 0/);
  });

  test('refuses to replay under another field mapping', async () => {
    const { folder } = await written('first');
    await expect(openJournal(folder, 0, 'other')).rejects.toThrow(/another field mapping/);
    expect((await openJournal(folder, 1, 'other')).nextOffset).toBe(1);
  });
});

describe('the checkpoint file', () => {
  const checkpoint = {
    frames: [0, 1].map((sequence) => ({ partition: 0, sequence, nextOffset: 7, bytes: new Uint8Array([1, sequence]) })),
    receipts: [{ offset: 0, nextOffset: 7, through: 7, accepted: 6, rejected: 1, identity: { key: 'k', digest: 'd' } }],
  };

  test('reads back, and any damage or loss is refused', async () => {
    const file = join(scratchFolder(), 'checkpoint');
    await writeCheckpoint(file, checkpoint);
    expect(await readCheckpoint(file, '')).toEqual(checkpoint);
    const bytes = readFileSync(file);
    for (let position = 0; position < bytes.length; position += 3) {
      for (const damaged of [flipped(bytes, position), bytes.subarray(0, position)]) {
        writeFileSync(file, damaged);
        await expect(readCheckpoint(file, '')).rejects.toThrow(/checkpoint is corrupt/);
      }
    }
  });

  test('of a later release is named as such', async () => {
    const file = join(scratchFolder(), 'checkpoint');
    await writeCheckpoint(file, checkpoint);
    const bytes = readFileSync(file);
    bytes.writeUInt32LE(2, 4);
    bytes.writeUInt32LE(crc32(bytes.subarray(0, 20)), 20);
    writeFileSync(file, bytes);
    await expect(readCheckpoint(file, '')).rejects.toThrow(/a newer Cutstream wrote it/);
  });
});

test('version numbers go on after a stop, and skip ahead after a crash', async () => {
  const path = join(scratchFolder(), 'version');
  const crashed = await closedAfterTest(VersionFile.open(path));
  expect(await crashed.lastVersion()).toBe(0);
  for (let version = 1; version <= 1200; version++) await crashed.publish({ version });
  const next = await VersionFile.open(path);
  const last = await next.lastVersion();
  expect(last).toBeGreaterThanOrEqual(1200);
  await next.publish({ version: last + 1 });
  await next.close();
  expect((await closedAfterTest(VersionFile.open(path))).last).toBe(last + 1);
});

describe('the dead-letter file', () => {
  const openLetters = (path: string, logEnd: number) => closedAfterTest(DeadLetterFile.open(path, logEnd));
  const letter = (offset: number, value = Buffer.from('{')) => ({ partition: 0, offset, cause: 'bad', value });
  const read = (path: string) =>
    readFileSync(path, 'utf8')
      .trimEnd()
      .split('\n')
      .map((line) => JSON.parse(line));

  test('keeps exact bytes, mends a torn line, and holds each letter once after a replay', async () => {
    const path = join(scratchFolder(), 'dead');
    await (await openLetters(path, 0)).write([letter(0), letter(3, Buffer.from([0xff, 0]))]);
    appendFileSync(path, '{"format":1,"partition":0,"offset":4,"ca');
    await (await openLetters(path, 5)).write([letter(3), letter(4)]);
    expect(read(path)).toEqual([
      { format: 1, partition: 0, offset: 0, cause: 'bad', value: '{' },
      { format: 1, partition: 0, offset: 3, cause: 'bad', valueBase64: '/wA=' },
      { format: 1, partition: 0, offset: 4, cause: 'bad', value: '{' },
    ]);
  });

  test('holds letters back while it cannot be written', async () => {
    const path = join(scratchFolder(), 'dead');
    const file = await openLetters(path, 0);
    mkdirSync(path);
    await file.write([letter(0)]);
    await expect(file.flush()).rejects.toThrow();
    rmSync(path, { recursive: true });
    await file.flush();
    expect(read(path)).toHaveLength(1);
  });

  test('is rotated when full', async () => {
    const folder = scratchFolder();
    const file = await openLetters(join(folder, 'dead'), 0);
    for (let offset = 0; offset < 17; offset++) await file.write([letter(offset, Buffer.alloc(5 << 20, 'x'))]);
    expect(readdirSync(folder)).toEqual(['dead', 'dead.1']);
    expect(read(join(folder, 'dead'))).toMatchObject([{ offset: 16, truncatedFrom: 5 << 20 }]);
  });
});

describe('an entry', () => {
  const valuesOf = (batch: RecordBatch) =>
    Array.from(batch.offsets, (_, index) => Buffer.from(recordAt(batch, index).value!).toString());

  test('gives each line an offset, and blank ones no record', async () => {
    const lines = entry('\ufeffa\r\n\n \t\r\nb');
    const [batch] = batchesOf({ ...lines, offset: 10, count: await countRecords(lines) });
    expect([valuesOf(batch), [...batch.offsets], batch.nextOffset]).toEqual([['a', 'b'], [10, 13], 14]);
  });

  test('holds binary records after their lengths', async () => {
    const body = Buffer.concat([Buffer.from('a\n '), Buffer.from('\n')].flatMap(prefixed));
    const [batch] = batchesOf({ framing: 'prefixed', body, offset: 0, count: 2, arrival: 0 });
    expect([valuesOf(batch), batch.nextOffset]).toEqual([['a\n ', '\n'], 2]);
  });

  test('is counted once by its receipt, through a replay and a restart in its middle', async () => {
    const keyed = { ...entry(''), offset: 0, count: 4, identity: { key: 'k', digest: 'd' } };
    const half = (nextOffset: number) => ({ nextOffset, accepted: 2, rejected: 0, rejections: [] });
    const before = new Receipts();
    void before.track(keyed);
    before.record(half(2));
    const after = new Receipts(structuredClone(before.before(2)));
    const answer = after.track(keyed);
    for (const nextOffset of [2, 4, 4]) after.record(half(nextOffset));
    expect((await answer).accepted).toBe(4);
  });
});
