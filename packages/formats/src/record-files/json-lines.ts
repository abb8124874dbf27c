import type { EventBatch } from '@cutstream/core/graph';
import { InputError, messageOf } from '@cutstream/core/primitives';
import { EventMapper, type FileMapping } from '../mapping';
import { Faults, JsonEventReader, MAX_RECORD_BYTES, parseJson, skipSpace } from '../records';
import { afterLineEnd, BadRows, checkUtf8, CR, formatCount, HASH, LF, lineEnd, splitLines } from '../source';
import type { BlockNotes, BlockParser } from '../tables';

/** The first lines that are valid JSON; the parser reports those that are not. */
export function sampleJsonLines(head: Buffer, limit: number): unknown[] {
  return splitLines(head.toString())
    .filter((line) => line.length <= MAX_RECORD_BYTES && /^\s*[[{]/.test(line))
    .slice(0, limit)
    .flatMap((line) => {
      try {
        return [parseJson(line)];
      } catch {
        return [];
      }
    });
}

/** In a file, each bad event of a line is a bad row of its own. */
class LineFaults extends Faults {
  constructor(private readonly report: (event: number, cause: string) => void) {
    super();
  }

  override note(event: number, fault: unknown): void {
    if (typeof fault !== 'string' && !(fault instanceof InputError)) throw fault;
    this.report(event, messageOf(fault));
  }
}

export class JsonLineParser implements BlockParser {
  private readonly mapper: EventMapper;
  private readonly reader: JsonEventReader;
  private readonly badRows: BadRows;
  private line = 0;
  private endsFile = false;

  constructor(
    mapping: FileMapping,
    private readonly batch: EventBatch,
    skipBadRows = false,
  ) {
    this.mapper = new EventMapper(mapping);
    this.badRows = new BadRows(skipBadRows);
    const faults = new LineFaults((event, cause) => {
      const isCut = this.endsFile && cause.startsWith('not valid JSON');
      const reason = `${event > 0 ? `event ${event + 1}: ` : ''}${cause}`;
      this.badRows.add(this.line, isCut ? `${reason}. The file ends here, so it may be truncated` : reason);
    });
    this.reader = new JsonEventReader(this.mapper, faults);
  }

  parse(block: Buffer, firstLine: number): BlockNotes {
    if (!this.badRows.areSkipped) checkUtf8(block, firstLine);
    const onlyLineFeeds = !block.includes(CR);
    this.line = firstLine;
    for (let at = 0; at < block.length; this.line++) {
      const feed = onlyLineFeeds ? block.indexOf(LF, at) : -1;
      const end = feed < 0 ? lineEnd(block, at) : feed;
      const start = skipSpace(block, at, end);
      this.endsFile = end === block.length;
      if (end - start > MAX_RECORD_BYTES) {
        this.badRows.add(
          this.line,
          `the line has ${formatCount(end - start)} bytes, and the limit is 16 MiB. Write one event a line`,
        );
      } else if (start < end && block[start] !== HASH) this.reader.read(block, start, end, this.batch, this.line);
      at = afterLineEnd(block, end);
    }
    return { lines: this.line - firstLine, counts: this.mapper.takeCounts(), skipped: this.badRows.take(firstLine) };
  }
}
