import { type ChildProcess, execFile, spawn } from 'node:child_process';
import { randomBytes } from 'node:crypto';
import { once } from 'node:events';
import { existsSync, mkdirSync, mkdtempSync, renameSync, rmSync, writeFileSync } from 'node:fs';
import { type AddressInfo, connect, createServer } from 'node:net';
import { tmpdir } from 'node:os';
import { delimiter, join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { promisify } from 'node:util';
import { type BrokerSettings, brokerSettings } from './broker-settings';
import { CLASS_ARCHIVE, kafkaClasspath } from './classpath';

export interface BrokerOptions {
  /** By default, a free one. */
  port?: number;
  /** More listeners on free ports: the security protocol of each, by name. */
  listeners?: Record<string, 'SSL' | 'SASL_SSL' | 'SASL_PLAINTEXT'>;
  /** Broker settings, which override the defaults. */
  settings?: BrokerSettings;
  /** Passed to `kafka-storage format`, such as `--add-scram`. */
  formatArguments?: string[];
  /** A folder of compiled classes that the settings name. */
  plugins?: string;
  /** For a node of a `LocalCluster`. By default, one process has both roles. */
  role?: 'broker' | 'controller';
  nodeId?: number;
  clusterId?: string;
  controller?: LocalBroker;
}

const HOST = '127.0.0.1';

/** A small heap and the quick compiler alone make the start cheap. */
const JVM_FLAGS = ['-Xms128m', '-Xmx768m', '-XX:+UseSerialGC', '-XX:TieredStopAtLevel=1', '-XX:-UsePerfData'];

function archiveFlags(): string[] {
  return existsSync(CLASS_ARCHIVE) ? [`-XX:SharedArchiveFile=${CLASS_ARCHIVE}`] : [];
}

export function newClusterId(): string {
  return randomBytes(16).toString('base64url');
}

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

/** One process of a real Apache Kafka on loopback, with a data folder of its own. */
export class LocalBroker {
  private child?: ChildProcess;
  /** Resolves to the broker's last output when its process ends. */
  ended: Promise<string> = Promise.resolve('');

  private constructor(
    private readonly classpath: string,
    readonly folder: string,
    private readonly ports: Record<string, number>,
    private readonly nodeId: number,
  ) {}

  static async start(options: BrokerOptions = {}): Promise<LocalBroker> {
    const broker = await LocalBroker.create(options);
    await broker.orRemove(broker.launch());
    return broker;
  }

  /** Prepares the ports and the data folder, for `launch`. */
  static async create(options: BrokerOptions): Promise<LocalBroker> {
    const { role, nodeId = 1, listeners = {}, plugins } = options;
    const classpath = [await kafkaClasspath(), plugins ?? []].flat().join(delimiter);
    const ports: Record<string, number> = role === 'controller' ? {} : { PLAINTEXT: await probePort(options.port) };
    for (const name of [...(role === 'broker' ? [] : ['CONTROLLER']), ...Object.keys(listeners)])
      ports[name] = await probePort();
    const broker = new LocalBroker(classpath, mkdtempSync(join(tmpdir(), 'cutstream-kafka-')), ports, nodeId);
    await broker.orRemove(broker.format(options));
    return broker;
  }

  /** Writes the class archive, unless it exists, for those who will start many brokers. */
  static async archiveClasses(): Promise<void> {
    if (existsSync(CLASS_ARCHIVE)) return;
    const draft = `${CLASS_ARCHIVE}.${process.pid}`;
    const broker = await LocalBroker.create({});
    await broker.orRemove(broker.launch([`-XX:ArchiveClassesAtExit=${draft}`]));
    await broker.stop();
    await broker.remove();
    if (existsSync(draft)) renameSync(draft, CLASS_ARCHIVE);
  }

  get isRunning(): boolean {
    return this.child?.exitCode === null && this.child.signalCode === null;
  }

  address(listener = 'PLAINTEXT'): string {
    return `${HOST}:${this.ports[listener]}`;
  }

  /** Starts the process, on the same ports and data as before, and waits until it serves. */
  async launch(jvmFlags = archiveFlags()): Promise<void> {
    const child = (this.child = spawn('java', this.java(...jvmFlags, 'kafka.Kafka', this.settingsFile)));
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
    while (!(await isOpen(this.ports.PLAINTEXT ?? this.ports.CONTROLLER))) {
      if (!this.isRunning) throw new Error(`Kafka could not start:\n${await this.ended}`);
      await sleep(100);
    }
  }

  async kill(): Promise<void> {
    this.signal('SIGKILL');
    await this.ended;
  }

  /** A controlled shutdown, in which the broker first hands over the partitions that it leads. */
  async stop(): Promise<void> {
    this.signal('SIGTERM');
    await this.ended;
  }

  signal(name: NodeJS.Signals): void {
    this.child?.kill(name);
  }

  async remove(): Promise<void> {
    await this.kill();
    rmSync(this.folder, { recursive: true, force: true });
  }

  private async orRemove(step: Promise<void>): Promise<void> {
    try {
      await step;
    } catch (error) {
      await this.remove();
      throw error;
    }
  }

  private get settingsFile(): string {
    return join(this.folder, 'server.properties');
  }

  private java(...program: string[]): string[] {
    return [...JVM_FLAGS, `-Djava.io.tmpdir=${this.folder}`, '-cp', this.classpath, ...program];
  }

  private async format(options: BrokerOptions): Promise<void> {
    const { role, listeners, settings, formatArguments = [], clusterId = newClusterId(), controller = this } = options;
    const protocols = Object.entries({ PLAINTEXT: 'PLAINTEXT', CONTROLLER: 'PLAINTEXT', ...listeners });
    const data = join(this.folder, 'data');
    const all = {
      ...brokerSettings(1),
      'process.roles': role ?? 'broker,controller',
      'node.id': this.nodeId,
      listeners: Object.keys(this.ports)
        .map((name) => `${name}://${this.address(name)}`)
        .join(),
      'listener.security.protocol.map': protocols.map((entry) => entry.join(':')).join(),
      'inter.broker.listener.name': 'PLAINTEXT',
      'controller.listener.names': 'CONTROLLER',
      'controller.quorum.voters': `${controller.nodeId}@${controller.address('CONTROLLER')}`,
      'log.dirs': data,
      ...settings,
    };
    const lines = Object.entries(all).map(([name, value]) => `${name}=${String(value).replaceAll('\\', '\\\\')}\n`);
    writeFileSync(this.settingsFile, lines.join(''));
    if (role === 'broker') {
      // This is all that formatting gives a broker, and it saves starting Java once more.
      mkdirSync(data);
      return writeFileSync(
        join(data, 'meta.properties'),
        `version=1\ncluster.id=${clusterId}\nnode.id=${this.nodeId}\n`,
      );
    }
    const format = ['format', `--cluster-id=${clusterId}`, '--config', this.settingsFile, ...formatArguments];
    await promisify(execFile)('java', this.java(...archiveFlags(), 'kafka.tools.StorageTool', ...format));
  }
}
