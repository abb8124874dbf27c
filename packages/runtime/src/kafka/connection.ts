import { connect, isIP, type Socket } from 'node:net';
import { connect as connectTls, type SecureContext } from 'node:tls';
import { isAnswer } from './errors';
import { type Broker, newBroker, type Sasl } from './internals';

export interface ConnectionSettings {
  brokers: string[];
  /** Asked for each new socket, so that a rotated certificate is taken up. */
  tls?: () => SecureContext;
  sasl?: Sasl;
}

const KEEP_ALIVE_MS = 60_000;
/** Longer than any timeout of kafkajs, so it ends only a call that hangs. */
const CALL_LIMIT_MS = 60_000;

/**
 * The sockets to one broker. kafkajs does not always recover from a broken socket, so a connection is never repaired:
 * it is closed, which fails all that waits on it, and a new one takes its place.
 */
export class Connection {
  private readonly broker: Broker;
  private readonly sockets = new Set<Socket>();
  private readonly calls = new Set<(error: Error) => void>();
  private connected?: Promise<void>;
  private closedBy?: Error;

  /** `address` is HOST:PORT. */
  constructor(
    readonly address: string,
    { tls, sasl }: ConnectionSettings,
  ) {
    const colon = address.lastIndexOf(':');
    const [host, port] = [address.slice(0, colon), Number(address.slice(colon + 1))];
    this.broker = newBroker({ host, port, sasl, openSocket: (onConnect) => this.open(host, port, tls, onConnect) });
  }

  get isClosed(): boolean {
    return this.closedBy !== undefined;
  }

  /** Any failure but a broker's own error code closes the connection. */
  call<T>(use: (broker: Broker) => Promise<T>, limitMs = CALL_LIMIT_MS): Promise<T> {
    return new Promise((resolve, reject) => {
      if (this.closedBy) return reject(this.closedBy);
      const timer = setTimeout(() => this.close(new Error(`${this.address} timed out`)), limitMs).unref();
      this.calls.add(reject);
      (this.connected ??= this.broker.connect().catch((error: Error) => this.close(error)))
        .then(() => (this.closedBy ? Promise.reject(this.closedBy) : use(this.broker)))
        .then(resolve, (error: Error) => (isAnswer(error) ? reject(error) : this.close(error)))
        .finally(() => {
          clearTimeout(timer);
          this.calls.delete(reject);
        });
    });
  }

  close(reason: Error): void {
    if (this.closedBy) return;
    this.closedBy = reason;
    for (const reject of this.calls) reject(reason);
    for (const socket of this.sockets) socket.destroy(reason);
  }

  private open(host: string, port: number, tls: ConnectionSettings['tls'], onConnect: () => void): Socket {
    if (this.closedBy) throw this.closedBy;
    const servername = isIP(host) ? undefined : host;
    const socket = tls
      ? connectTls({ host, port, servername, secureContext: tls() }, onConnect)
      : connect({ host, port }, onConnect);
    this.sockets.add(socket);
    socket.on('error', (error: Error) => this.close(error));
    // A broker that refuses a login says why and hangs up, and the reason must get through first.
    socket.once('close', () => setImmediate(() => this.close(new Error(`${this.address} closed the connection`))));
    return socket.setKeepAlive(true, KEEP_ALIVE_MS).setNoDelay();
  }
}
