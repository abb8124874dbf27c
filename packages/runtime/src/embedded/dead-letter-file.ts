import { isUtf8 } from 'node:buffer';
import { rename } from 'node:fs/promises';
import type { DeadLetter, DeadLetterSink } from '../ports';
import { Serial } from '../threads';
import { AppendFile, openIfPresent } from './durable';

const FORMAT_VERSION = 1;
const ROTATE_BYTES = 64 << 20;
const MAX_BACKLOG_BYTES = 32 << 20;
const MAX_VALUE_BYTES = 4 << 20;
const NEWLINE = 0x0a;

/**
 * Rejected records as NDJSON. A full file becomes `NAME.1`, in place of the one before. Letters that do not fit on
 * the disk wait in memory, up to a limit, and no checkpoint may be saved until `flush` succeeds.
 */
export class DeadLetterFile implements DeadLetterSink {
  private file?: AppendFile;
  private backlog: Buffer[] = [];
  private readonly serial = new Serial();

  private constructor(
    private readonly path: string,
    private size: number,
    /** Letters before this offset are written already; a replay meets their records again. */
    private nextOffset: number,
  ) {}

  /** `logEnd` is the offset that the next new record will get. */
  static async open(path: string, logEnd: number): Promise<DeadLetterFile> {
    const { size, nextOffset } = await readTail(path);
    // Letters from beyond the log's end date from before a fresh start.
    return new DeadLetterFile(path, size, nextOffset > logEnd ? 0 : nextOffset);
  }

  async write(letters: DeadLetter[]): Promise<void> {
    if (this.backlog.reduce((sum, lines) => sum + lines.length, 0) > MAX_BACKLOG_BYTES) await this.flush();
    const fresh = letters.filter(({ offset }) => offset >= this.nextOffset);
    if (fresh.length === 0) return;
    this.nextOffset = fresh.at(-1)!.offset + 1;
    this.backlog.push(Buffer.from(fresh.map(lineOf).join('')));
    await this.flush().catch(() => undefined);
  }

  flush(): Promise<void> {
    return this.serial.run(async () => {
      for (; this.backlog.length > 0; this.backlog.shift()) {
        if (this.size >= ROTATE_BYTES) await this.rotate();
        this.file ??= await AppendFile.open(this.path, this.size);
        await this.file.append([this.backlog[0]]);
        this.size = this.file.size;
      }
    });
  }

  async close(): Promise<void> {
    await this.serial.run(async () => this.file?.close());
  }

  private async rotate(): Promise<void> {
    await this.file?.close();
    this.file = undefined;
    await rename(this.path, `${this.path}.1`).catch((error: NodeJS.ErrnoException) => {
      if (error.code !== 'ENOENT') throw error;
    });
    this.size = 0;
  }
}

function lineOf({ partition, offset, cause, value = new Uint8Array() }: DeadLetter): string {
  const bytes = Buffer.from(value.buffer, value.byteOffset, Math.min(value.length, MAX_VALUE_BYTES));
  const content = isUtf8(bytes) ? { value: bytes.toString() } : { valueBase64: bytes.toString('base64') };
  const cut = bytes.length < value.length ? { truncatedFrom: value.length } : {};
  return `${JSON.stringify({ format: FORMAT_VERSION, partition, offset, cause, ...content, ...cut })}\n`;
}

/** The size of the file's whole lines, and the offset after its last letter. */
async function readTail(path: string): Promise<{ size: number; nextOffset: number }> {
  const file = await openIfPresent(path, 'r');
  const text = file ? await file.readFile().finally(() => file.close()) : Buffer.alloc(0);
  const size = text.lastIndexOf(NEWLINE) + 1;
  const lastLine = text.subarray(size < 2 ? 0 : text.lastIndexOf(NEWLINE, size - 2) + 1, size);
  const offset = /"offset":(\d+)/.exec(lastLine.toString('latin1', 0, 100))?.[1];
  return { size, nextOffset: offset === undefined ? 0 : Number(offset) + 1 };
}
