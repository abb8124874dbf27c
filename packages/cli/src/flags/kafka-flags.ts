import { type ClientSettings, type NewTopicOptions, TOPIC_SUFFIXES } from '@cutstream/runtime/kafka';
import { type Command, InvalidArgumentError } from 'commander';
import { type SecurityFlags, securitySettings } from './kafka-security-flags';
import { integerIn, parseList } from './values';

const MAX_PARTITIONS = 10_000;
const MAX_REPLICAS = 32_767;
const DEFAULT_PORT = 9092;
/** Kafka allows 249 characters, and the pipeline's topics add a suffix to its name. */
const NAME = /^(?!\.\.?$)[\w.-]{1,230}$/;

export interface KafkaFlags extends SecurityFlags, NewTopicOptions {
  brokers: string[];
}

export const parsePartitionCount = integerIn(1, MAX_PARTITIONS);

export function parseKafkaName(text: string): string {
  if (NAME.test(text)) return text;
  throw new InvalidArgumentError('Expected up to 230 letters, digits, dots, dashes and underscores.');
}

function parseBrokers(text: string): string[] {
  const brokers = parseList(text).map((broker) => (broker.includes(':') ? broker : `${broker}:${DEFAULT_PORT}`));
  const isAddress = (broker: string): boolean => /^[\w.-]+:\d+$/.test(broker) && Number(broker.split(':')[1]) < 2 ** 16;
  if (brokers.length > 0 && brokers.every(isAddress)) return brokers;
  throw new InvalidArgumentError('Expected HOST:PORT, or several split by commas.');
}

/** Starts the "Kafka" group of the help, which a command's own Kafka flags then join. */
export function addBrokersFlag(command: Command): Command {
  return command
    .optionsGroup('Kafka:')
    .requiredOption('--brokers <list>', 'bootstrap brokers as HOST:PORT, split by commas', parseBrokers);
}

export function addNewTopicFlags(command: Command): Command {
  return command
    .optionsGroup('New topics (those that exist are left as they are):')
    .option(
      '--replication-factor <count>',
      "copies of each partition (default: the broker's)",
      integerIn(1, MAX_REPLICAS),
    )
    .option(
      '--topic-config <[topic:]name=value>',
      `a topic setting, for all or for one of ${TOPIC_SUFFIXES.join(', ')}; repeat it, or split by commas`,
      parseTopicConfig,
    );
}

function parseTopicConfig(text: string, earlier: NewTopicOptions['topicConfig'] = []): NewTopicOptions['topicConfig'] {
  // A value may hold commas too, as in cleanup.policy=compact,delete.
  const settings = text.split(/,(?=[^,=]*=)/).map((item) => {
    const [, suffix, name, value] = /^(?:([\w-]+):)?([\w.]+)=(.+)$/.exec(item.trim()) ?? [];
    if (name === undefined) throw new InvalidArgumentError('Expected NAME=VALUE, as in min.insync.replicas=2.');
    if (suffix === undefined || TOPIC_SUFFIXES.includes(suffix)) return { suffix, name, value };
    throw new InvalidArgumentError(`Expected one of ${TOPIC_SUFFIXES.join(', ')} before the colon.`);
  });
  return [...earlier, ...settings];
}

export function connectionSettings(flags: KafkaFlags): ClientSettings {
  const { brokers, replicationFactor, topicConfig } = flags;
  return { brokers, ...securitySettings(flags, brokers), newTopics: { replicationFactor, topicConfig } };
}
