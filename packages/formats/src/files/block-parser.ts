import type { EventBatch } from '@cutstream/core/event-batch';
import { JsonLineParser } from './json-lines';
import type { BlockParser, RowLayout } from './layout';
import type { RecordLayout } from './record-plan';
import { RowParser } from './row-parser';

/** How to parse a file's blocks. Plain data, for a worker. */
export type Syntax = { rows: RowLayout } | { records: RecordLayout };

export function blockParser(syntax: Syntax, batch: EventBatch): BlockParser {
  return 'rows' in syntax ? new RowParser(syntax.rows, batch) : new JsonLineParser(syntax.records, batch);
}

