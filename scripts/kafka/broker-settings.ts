export type BrokerSettings = Record<string, string | number>;

/** What every broker of the tests and of `pnpm kafka` is given, whether it runs in a container or not. */
export function brokerSettings(replicas: number): BrokerSettings {
  const inSync = Math.min(replicas, 2);
  return {
    'default.replication.factor': replicas,
    'min.insync.replicas': inSync,
    'offsets.topic.replication.factor': replicas,
    'offsets.topic.num.partitions': 1,
    'transaction.state.log.replication.factor': replicas,
    'transaction.state.log.min.isr': inSync,
    'transaction.state.log.num.partitions': 1,
    'group.initial.rebalance.delay.ms': 0,
    'group.min.session.timeout.ms': 1000,
    'log.cleaner.dedupe.buffer.size': 16 * 2 ** 20,
    'log.cleaner.backoff.ms': 1000,
  };
}

/** The same settings as the variables that Kafka's container images read. */
export function asEnvironment(settings: BrokerSettings): Record<string, string> {
  const variableOf = (name: string): string => `KAFKA_${name.replaceAll('.', '_').toUpperCase()}`;
  return Object.fromEntries(Object.entries(settings).map(([name, value]) => [variableOf(name), String(value)]));
}
