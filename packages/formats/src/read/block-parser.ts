import { EventBatch } from '@cutstream/core/graph';
import { JsonLineParser, type RecordLayout } from '../record-files';
import { AddressGrouper, type PrefixLengths } from '../records';
import { type BlockParser, type RowLayout, RowParser } from '../tables';

/** How to parse a file's blocks. Plain data, for a worker. */
export type Syntax = ({ rows: RowLayout } | { records: RecordLayout }) & { groupPrefix?: PrefixLengths };

export function blockParser(syntax: Syntax, batch: EventBatch): BlockParser {
  const { parsed, handOver } = grouping(batch, syntax.groupPrefix);
  const parser = 'rows' in syntax ? new RowParser(syntax.rows, parsed) : new JsonLineParser(syntax.records, parsed);
  return {
    parse(block, firstLine) {
      const notes = parser.parse(block, firstLine);
      handOver();
      return notes;
    },
  };
}

/** The batch for a reader to fill, and the step that gets its events into `batch` with hosts turned into subnets. */
export function grouping(batch: EventBatch, lengths?: PrefixLengths): { parsed: EventBatch; handOver: () => void } {
  if (!lengths) return { parsed: batch, handOver: () => undefined };
  const parsed = new EventBatch();
  const grouper = new AddressGrouper(lengths);
  const handOver = (): void => {
    grouper.regroup(parsed, batch);
    parsed.clear();
  };
  return { parsed, handOver };
}
