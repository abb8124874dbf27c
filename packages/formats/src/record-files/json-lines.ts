import type { EventBatch } from '@cutstream/core/graph';
import { JsonEventReader, parseJson, skipSpace } from '../records';
import { afterLineEnd, atLine, checkUtf8, CR, HASH, LF, lineEnd, LineError, splitLines } from '../source';
import type { BlockNotes, BlockParser } from '../tables';
import { mapperFor, type RecordLayout } from './record-plan';

/** The first lines that are valid JSON; the parser reports those that are not. */
export function sampleJsonLines(head: Buffer, limit: number): unknown[] {
  return splitLines(head.toString())
    .filter((line) => /^\s*[^#\s]/.test(line))
    .slice(0, limit)
    .flatMap((line) => {
      try {
        return [parseJson(line)];
      } catch {
        return [];
      }
    });
}

export class JsonLineParser implements BlockParser {
  private readonly reader: JsonEventReader;

  constructor(
    layout: RecordLayout,
    private readonly batch: EventBatch,
  ) {
    this.reader = new JsonEventReader(mapperFor(layout, 'json'));
  }

  parse(block: Buffer, firstLine: number): BlockNotes {
    checkUtf8(block, firstLine);
    const onlyLineFeeds = !block.includes(CR);
    let line = firstLine;
    for (let at = 0; at < block.length; line++) {
      const feed = onlyLineFeeds ? block.indexOf(LF, at) : -1;
      const end = feed < 0 ? lineEnd(block, at) : feed;
      const start = skipSpace(block, at, end);
      const cause = start < end && block[start] !== HASH && this.read(block, start, end, line);
      if (cause)
        throw new LineError(
          line,
          end === block.length ? `${cause}. The file ends here, so it may be truncated` : cause,
        );
      at = afterLineEnd(block, end);
    }
    return { lines: line - firstLine };
  }

  private read(block: Buffer, start: number, end: number, line: number): string | undefined {
    try {
      return this.reader.read(block, start, end, this.batch, line);
    } catch (error) {
      throw atLine(line, error);
    }
  }
}
