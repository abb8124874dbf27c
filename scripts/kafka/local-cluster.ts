import { type BrokerSettings, brokerSettings } from './broker-settings';
import { LocalBroker, newClusterId } from './local-broker';

const BROKERS = 3;
const CONTROLLER_ID = 100;

/** A lost broker is noticed, and its partitions get new leaders, in a third of the usual time. */
const PROMPT_FAILOVER = {
  'broker.heartbeat.interval.ms': 500,
  'broker.session.timeout.ms': 3000,
  'replica.lag.time.max.ms': 10_000,
  'replica.fetch.backoff.ms': 200,
  'leader.imbalance.check.interval.seconds': 10,
};

/** Three real brokers on loopback, with replication 3. The controller is a fourth process, so any two can be away. */
export class LocalCluster {
  private constructor(
    private readonly controller: LocalBroker,
    /** Broker N has the node id N. */
    readonly brokers: LocalBroker[],
  ) {}

  static async start(settings: BrokerSettings = {}): Promise<LocalCluster> {
    await LocalBroker.archiveClasses();
    const shared = {
      clusterId: newClusterId(),
      settings: { ...brokerSettings(BROKERS), ...PROMPT_FAILOVER, ...settings },
    };
    const controller = await LocalBroker.create({ ...shared, nodeId: CONTROLLER_ID, role: 'controller' });
    const cluster = new LocalCluster(controller, []);
    try {
      for (let nodeId = 0; nodeId < BROKERS; nodeId++) {
        cluster.brokers.push(await LocalBroker.create({ ...shared, nodeId, role: 'broker', controller }));
      }
      await Promise.all([controller, ...cluster.brokers].map((node) => node.launch()));
    } catch (error) {
      await cluster.remove();
      throw error;
    }
    return cluster;
  }

  /** For `--brokers`. */
  address(): string {
    return this.brokers.map((broker) => broker.address()).join();
  }

  /** Starts the brokers that are not running. */
  async restore(): Promise<void> {
    await Promise.all(this.brokers.filter(({ isRunning }) => !isRunning).map((broker) => broker.launch()));
  }

  async remove(): Promise<void> {
    await Promise.all([this.controller, ...this.brokers].map((node) => node.remove()));
  }
}
