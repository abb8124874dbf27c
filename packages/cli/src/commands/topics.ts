import { InputError } from '@cutstream/core/primitives';
import { accessPlan, type PlannedAcl, type PlannedPipeline, type PlannedTopic } from '@cutstream/runtime/kafka';
import type { Command } from 'commander';
import { addNewTopicFlags, bindEnvironment, parseDuration, parseKafkaName, parsePartitionCount } from '../flags';

interface Flags extends Omit<PlannedPipeline, 'history' | 'partitions'> {
  partitions?: number;
  history?: number | true;
  ingestPrincipal: string;
  aggregatePrincipal: string;
  json?: boolean;
}

type Acl = PlannedAcl & { principal: string };

const DEFAULT_PRINCIPAL = 'User:cutstream';
const OPTIONAL_NOTE =
  '# If the cluster refuses a setting, leave it out. Only cleanup.policy and those that are -1 are required.';

export function define(command: Command): void {
  command
    .description('print the topics and ACLs that a Kafka pipeline needs, for an administrator; connects to nothing')
    .requiredOption('--name <name>', "the pipeline's name", parseKafkaName)
    .requiredOption('--topic <topic>', 'its input topic', parseKafkaName)
    .option('--partitions <count>', 'partitions of the input topic', parsePartitionCount)
    .option('--history [duration]', 'the aggregator will keep a history', parseDuration)
    .option('--self-managed', 'let the services create and grow their topics, and print only ACLs')
    .option('--ingest-principal <principal>', 'whom ingest logs in as', DEFAULT_PRINCIPAL)
    .option('--aggregate-principal <principal>', 'whom aggregate logs in as', DEFAULT_PRINCIPAL)
    .option('--json', "print data, and not commands for Kafka's tools");
  bindEnvironment(addNewTopicFlags(command))
    .addHelpText(
      'after',
      '\nExample:\n  cutstream topics --name net --topic edges --partitions 4 --replication-factor 3',
    )
    .action(printPlan);
}

function printPlan(flags: Flags): void {
  if (flags.partitions === undefined && !flags.selfManaged) {
    throw new InputError(`give --partitions, the number that ${flags.topic} has, or --self-managed`);
  }
  const plan = accessPlan({ partitions: 1, ...flags, history: flags.history !== undefined });
  const principals = { ingest: flags.ingestPrincipal, aggregate: flags.aggregatePrincipal };
  // A principal has a type, which for a login is User.
  const typed = (principal: string): string => (/^[A-Z]\w*:/.test(principal) ? principal : `User:${principal}`);
  const acls = plan.acls.map((acl): Acl => ({ principal: typed(principals[acl.service]), ...acl }));
  const topics = flags.selfManaged ? [] : plan.topics;
  const lines = flags.json ? [JSON.stringify({ topics, acls }, null, 2)] : script(flags, topics, acls);
  process.stdout.write(`${lines.join('\n')}\n`);
}

function script({ name, topic }: Flags, topics: PlannedTopic[], acls: Acl[]): string[] {
  const section = (title: string, commands: string[]): string[] =>
    commands.length > 0 ? ['', `# ${title}`, ...commands] : [];
  return [
    `# What the Cutstream pipeline ${name} needs. Run it with KAFKA set to your connection flags, such as`,
    '#   KAFKA="--bootstrap-server HOST:PORT --command-config admin.properties"',
    'set -e',
    ...section(
      `Topics. Whenever ${topic} gains partitions, give ${name}.summaries as many.\n${OPTIONAL_NOTE}`,
      topics.map(topicCommand),
    ),
    ...['ingest', 'aggregate'].flatMap((service) =>
      section(`ACLs of ${service}`, acls.filter((acl) => acl.service === service).map(aclCommand)),
    ),
  ];
}

function topicCommand({ name, partitions, replicationFactor, settings }: PlannedTopic): string {
  return toolCommand('kafka-topics.sh', [
    ...['--create', '--if-not-exists', '--topic', name, '--partitions', String(partitions)],
    ...(replicationFactor === undefined ? [] : ['--replication-factor', String(replicationFactor)]),
    ...Object.entries(settings).flatMap((setting) => ['--config', setting.join('=')]),
  ]);
}

function aclCommand({ principal, resourceType, name, operations }: Acl): string {
  const rights = operations.flatMap((operation) => ['--operation', operation]);
  return toolCommand('kafka-acls.sh', ['--add', '--allow-principal', principal, `--${resourceType}`, name, ...rights]);
}

function toolCommand(tool: string, words: string[]): string {
  const quoted = (word: string): string => (/^[\w.:=,@/-]+$/.test(word) ? word : `'${word.replaceAll("'", "'\\''")}'`);
  return [tool, '$KAFKA', ...words.map(quoted)].join(' ');
}
