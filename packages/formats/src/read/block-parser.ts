import { EventBatch } from '@cutstream/core/graph';
import { type FileMapping, Grouper, type Grouping, groupingOf, MAX_REMEMBERED_HOSTS, reportsOf } from '../mapping';
import { JsonLineParser } from '../record-files';
import { type BlockParser, type RowLayout, RowParser } from '../tables';

/** How to parse a file's blocks. Plain data, for a worker. */
export type Syntax = ({ rows: RowLayout } | { records: FileMapping }) & { grouping?: Grouping; skipBadRows?: boolean };

function parserOf(syntax: Syntax, batch: EventBatch): BlockParser {
  if ('records' in syntax) return new JsonLineParser(syntax.records, batch, syntax.skipBadRows);
  return new RowParser(syntax.rows, batch, syntax.skipBadRows);
}

export function blockParser(syntax: Syntax, batch: EventBatch): BlockParser {
  if (!syntax.grouping) return parserOf(syntax, batch);
  const grouper = new Grouper(syntax.grouping);
  let hosts = new EventBatch();
  let parser = parserOf(syntax, hosts);
  return {
    parse(block, firstLine) {
      if (hosts.ids.size > MAX_REMEMBERED_HOSTS) parser = parserOf(syntax, (hosts = new EventBatch()));
      hosts.clear();
      const notes = parser.parse(block, firstLine);
      grouper.regroup(hosts, batch);
      return notes;
    },
  };
}

/** The batch for a reader to fill, and the step that gets its events into `batch` with their ids grouped. */
export function grouping(batch: EventBatch, options: Grouping): { parsed: EventBatch; handOver: () => void } {
  if (!groupingOf(options)) return { parsed: batch, handOver: () => undefined };
  const parsed = new EventBatch();
  const grouper = new Grouper(options);
  const handOver = (): void => {
    grouper.regroup(parsed, batch);
    parsed.clear();
  };
  return { parsed, handOver };
}

/** Whether a row's meaning depends on earlier ones, so that one parser must have all the blocks. */
export function needsOneParser(syntax: Syntax): boolean {
  return reportsOf(('rows' in syntax ? syntax.rows.mapping : syntax.records) ?? {}) !== undefined;
}
