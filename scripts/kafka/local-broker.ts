import { type ChildProcess, execFile, spawn } from 'node:child_process';
import { randomBytes } from 'node:crypto';
import { once } from 'node:events';
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { type AddressInfo, connect, createServer } from 'node:net';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { promisify } from 'node:util';
import { kafkaClasspath } from './classpath';

export interface BrokerOptions {
  /** By default, a free one. */
  port?: number;
  /** More listeners on free ports: the security protocol of each, by name. */
  listeners?: Record<string, 'SSL' | 'SASL_SSL' | 'SASL_PLAINTEXT'>;
  /** Broker settings, which override the defaults. */
  settings?: Record<string, string | number>;
  /** Passed to `kafka-storage format`, such as `--add-scram`. */
  formatArguments?: string[];
}

const HOST = '127.0.0.1';

/** A small heap and the quick compiler alone make the start cheap. */
const JVM_FLAGS = ['-Xmx768m', '-XX:+UseSerialGC', '-XX:TieredStopAtLevel=1', '-XX:-UsePerfData'];

const SINGLE_NODE = {
  'process.roles': 'broker,controller',
  'node.id': 1,
  'controller.listener.names': 'CONTROLLER',
  'inter.broker.listener.name': 'PLAINTEXT',
  'offsets.topic.replication.factor': 1,
  'offsets.topic.num.partitions': 1,
  'transaction.state.log.replication.factor': 1,
  'transaction.state.log.min.isr': 1,
  'transaction.state.log.num.partitions': 1,
  'group.initial.rebalance.delay.ms': 0,
  'group.min.session.timeout.ms': 1000,
  'log.cleaner.dedupe.buffer.size': 16 * 2 ** 20,
  'log.cleaner.backoff.ms': 1000,
};

/** Fails if `port` is taken; 0 gives a free one. */
export async function probePort(port = 0): Promise<number> {
  const server = createServer().listen(port, HOST);
  await once(server, 'listening');
  const bound = (server.address() as AddressInfo).port;
  await once(server.close(), 'close');
  return bound;
}

async function isOpen(port: number): Promise<boolean> {
  const socket = connect(port, HOST);
  try {
    await once(socket, 'connect');
    return true;
  } catch {
    return false;
  } finally {
    socket.destroy();
  }
}

/** A real single-node Apache Kafka on loopback, with a data folder of its own. */
export class LocalBroker {
  private child?: ChildProcess;
  /** Resolves to the broker's last output when its process ends. */
  ended: Promise<string> = Promise.resolve('');

  private constructor(
    private readonly classpath: string,
    readonly folder: string,
    private readonly ports: Record<string, number>,
  ) {}

  static async start(options: BrokerOptions = {}): Promise<LocalBroker> {
    const classpath = await kafkaClasspath();
    const ports: Record<string, number> = { PLAINTEXT: await probePort(options.port) };
    for (const name of ['CONTROLLER', ...Object.keys(options.listeners ?? {})]) ports[name] = await probePort();
    const broker = new LocalBroker(classpath, mkdtempSync(join(tmpdir(), 'cutstream-kafka-')), ports);
    try {
      await broker.format(options);
      await broker.launch();
    } catch (error) {
      await broker.remove();
      throw error;
    }
    return broker;
  }

  address(listener = 'PLAINTEXT'): string {
    return `${HOST}:${this.ports[listener]}`;
  }

  /** Starts the process, on the same ports and data as before, and waits until it serves. */
  async launch(): Promise<void> {
    const child = (this.child = spawn('java', this.java('kafka.Kafka', this.settingsFile)));
    const killChild = (): void => void child.kill('SIGKILL');
    process.once('exit', killChild);
    let output = '';
    for (const stream of [child.stdout, child.stderr]) {
      stream.setEncoding('utf8').on('data', (text: string) => (output = (output + text).slice(-4000)));
    }
    this.ended = once(child, 'close').then(() => {
      process.off('exit', killChild);
      return output;
    });
    // The port opens only once the broker has recovered its logs and joined its own cluster.
    while (!(await isOpen(this.ports.PLAINTEXT))) {
      if (child.exitCode !== null || child.signalCode) throw new Error(`Kafka could not start:\n${await this.ended}`);
      await sleep(100);
    }
  }

  async kill(): Promise<void> {
    this.child?.kill('SIGKILL');
    await this.ended;
  }

  async remove(): Promise<void> {
    await this.kill();
    rmSync(this.folder, { recursive: true, force: true });
  }

  private get settingsFile(): string {
    return join(this.folder, 'server.properties');
  }

  private java(...program: string[]): string[] {
    return [...JVM_FLAGS, `-Djava.io.tmpdir=${this.folder}`, '-cp', this.classpath, ...program];
  }

  private async format({ listeners, settings, formatArguments = [] }: BrokerOptions): Promise<void> {
    const protocols = Object.entries({ PLAINTEXT: 'PLAINTEXT', CONTROLLER: 'PLAINTEXT', ...listeners });
    const all = {
      ...SINGLE_NODE,
      listeners: protocols.map(([name]) => `${name}://${this.address(name)}`).join(),
      'listener.security.protocol.map': protocols.map((entry) => entry.join(':')).join(),
      'controller.quorum.voters': `1@${this.address('CONTROLLER')}`,
      'log.dirs': join(this.folder, 'data'),
      ...settings,
    };
    const lines = Object.entries(all).map(([name, value]) => `${name}=${String(value).replaceAll('\\', '\\\\')}\n`);
    writeFileSync(this.settingsFile, lines.join(''));
    const format = ['format', `--cluster-id=${randomBytes(16).toString('base64url')}`, '--config', this.settingsFile];
    await promisify(execFile)('java', this.java('kafka.tools.StorageTool', ...format, ...formatArguments));
  }
}
