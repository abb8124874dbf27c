import {
  DEFAULT_HISTORY_INTERVAL_MS,
  DEFAULT_HISTORY_MAX_MIB,
  type HistoryOptions,
} from '@cutstream/aggregator/history';
import { DEFAULT_QUERY_TIMEOUT_MS, DEFAULT_STRUCTURE_INTERVAL_MS } from '@cutstream/aggregator/queries';
import { type Command, InvalidArgumentError, Option } from 'commander';
import { addGroupFlags, type GroupFlags } from './group-flags';
import { formatDuration, integerIn, parseDuration } from './values';

/** Node's timers cannot wait much longer. */
const MAX_WAIT_MS = 24 * 86_400_000;

export interface QueryFlags extends GroupFlags {
  queryTimeout: number;
  structureInterval: number;
  history?: number;
  historyMaxMib: number;
  historyInterval: number;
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
  const historyInterval = new Option(
    '--history-interval <duration>',
    'time between past graphs, where there is no window',
  )
    .argParser(parseDuration)
    .default(DEFAULT_HISTORY_INTERVAL_MS, formatDuration(DEFAULT_HISTORY_INTERVAL_MS));
  command
    .addOption(timeout)
    .addOption(interval)
    .option('--history <duration>', 'keep past graphs this long, to ask about them and to find changes', parseDuration)
    .option(
      '--history-max-mib <size>',
      'thin the history to stay within this size',
      integerIn(1),
      DEFAULT_HISTORY_MAX_MIB,
    )
    .addOption(historyInterval);
  return addGroupFlags(command);
}

export function queryOptions(flags: QueryFlags): HistoryOptions {
  return {
    queryTimeoutMs: flags.queryTimeout,
    structureIntervalMs: flags.structureInterval,
    groups: flags.groups,
    historyMs: flags.history,
    historyMaxBytes: flags.historyMaxMib * 2 ** 20,
    historyIntervalMs: flags.historyInterval,
  };
}

function parseWait(text: string): number {
  const duration = parseDuration(text);
  if (duration > MAX_WAIT_MS) throw new InvalidArgumentError(`Expected at most ${formatDuration(MAX_WAIT_MS)}.`);
  return duration;
}
