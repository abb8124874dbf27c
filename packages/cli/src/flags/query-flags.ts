import {
  DEFAULT_QUERY_TIMEOUT_MS,
  DEFAULT_STRUCTURE_INTERVAL_MS,
  type QueryOptions,
} from '@cutstream/aggregator/queries';
import { type Command, InvalidArgumentError, Option } from 'commander';
import { formatDuration, parseDuration } from './values';

/** Node's timers cannot wait much longer. */
const MAX_WAIT_MS = 24 * 86_400_000;

export interface QueryFlags {
  queryTimeout: number;
  structureInterval: number;
}

export function addQueryFlags(command: Command): Command {
  const timeout = new Option('--query-timeout <duration>', 'time limit of one query')
    .argParser(parseWait)
    .default(DEFAULT_QUERY_TIMEOUT_MS, formatDuration(DEFAULT_QUERY_TIMEOUT_MS));
  const interval = new Option(
    '--structure-interval <duration>',
    'time between measurements of the minimum cut, bottleneck and gap metrics, or "off"',
  )
    .argParser((text) => (text === 'off' ? 0 : parseWait(text)))
    .default(DEFAULT_STRUCTURE_INTERVAL_MS, formatDuration(DEFAULT_STRUCTURE_INTERVAL_MS));
  return command.addOption(timeout).addOption(interval);
}

export function queryOptions({ queryTimeout, structureInterval }: QueryFlags): QueryOptions {
  return { queryTimeoutMs: queryTimeout, structureIntervalMs: structureInterval };
}

function parseWait(text: string): number {
  const duration = parseDuration(text);
  if (duration > MAX_WAIT_MS) throw new InvalidArgumentError(`Expected at most ${formatDuration(MAX_WAIT_MS)}.`);
  return duration;
}
