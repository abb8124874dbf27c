import type { AddressInfo } from 'node:net';
import { InputError, messageOf } from '@cutstream/core/primitives';
import { createHttpServer } from '@cutstream/runtime/http';
import { createLogger, type Logger, withoutSecrets } from '@cutstream/runtime/logging';
import { createRegistry } from '@cutstream/runtime/metrics';
import type { Service, StopStep } from '@cutstream/runtime/ports';
import type { FastifyInstance } from 'fastify';
import { accessRules, type ServiceFlags } from '../flags';

/** Under the 30 seconds that Kubernetes allows before it kills. */
const STOP_LIMIT_MS = 25_000;
const LINGER_MS = 500;
const STOP_SIGNALS = ['SIGTERM', 'SIGINT'];
const ECHO_MS = 1000;

/** Runs a service until SIGTERM, SIGINT or a fault. It is ready once `start` resolves. */
export async function runService(flags: ServiceFlags, start: (service: Service) => Promise<void>): Promise<void> {
  const access = accessRules(flags);
  const logger = createLogger(flags.logLevel);
  const registry = createRegistry();
  const readinessChecks: (() => string | undefined)[] = [];
  let phase: 'starting' | 'running' | 'stopping' = 'starting';
  const app = createHttpServer({
    access,
    registry,
    logger,
    isRunning: () => phase === 'running',
    notReadyReason: () =>
      readinessChecks.map((notReadyReason) => notReadyReason()).find((reason) => reason !== undefined),
  });
  await app.after();
  const steps: StopStep[] = [() => app.close()];

  const fault = await new Promise<Error | undefined>((end) => {
    onStopSignal(() => end(undefined));
    start({
      logger,
      registry,
      app,
      listen: () => listen(app, flags, logger),
      onStop: (step) => steps.push(step),
      unreadyWhile: (notReadyReason) => readinessChecks.push(notReadyReason),
      fail: end,
    }).then(() => {
      if (phase !== 'starting') return;
      phase = 'running';
      logger.info('ready');
    }, end);
  });

  phase = 'stopping';
  if (fault) logger.error(fault instanceof InputError ? {} : { err: fault }, fault.message);
  const stopFault = await stop(steps, logger);
  const error = fault ?? stopFault;
  if (error) throw new (error instanceof InputError ? InputError : Error)(withoutSecrets(error.message));
}

/** A later signal ends the process at once, but not an echo: under npm, one Ctrl-C arrives twice. */
function onStopSignal(stop: () => void): void {
  const listener = (): void => {
    stop();
    setTimeout(() => STOP_SIGNALS.forEach((signal) => process.off(signal, listener)), ECHO_MS).unref();
  };
  for (const signal of STOP_SIGNALS) process.on(signal, listener);
}

async function listen(app: FastifyInstance, { host, port }: ServiceFlags, logger: Logger): Promise<string> {
  try {
    await app.listen({ host, port });
  } catch (error) {
    if (!(error instanceof Error && 'syscall' in error)) throw error;
    throw new Error(`cannot listen on ${host}:${port} (${error.message}); choose another --port or --host`, {
      cause: error,
    });
  }
  const bound = app.server.address() as AddressInfo;
  const url = `http://${bound.family === 'IPv6' ? `[${bound.address}]` : bound.address}:${bound.port}`;
  logger.info({ url, port: bound.port }, 'listening');
  return url;
}

/** Runs every step, and gives the first failure. */
async function stop(steps: StopStep[], logger: Logger): Promise<Error | undefined> {
  logger.info('stopping');
  const limit = setTimeout(() => {
    logger.error(`could not stop within ${STOP_LIMIT_MS / 1000} s; the next start recovers from the last checkpoint`);
    process.exit(1);
  }, STOP_LIMIT_MS);
  let failure: Error | undefined;
  for (let step = steps.pop(); step; step = steps.pop()) {
    try {
      await step();
    } catch (error) {
      logger.error({ err: error }, 'could not stop cleanly');
      failure ??= new Error(`could not stop cleanly: ${messageOf(error)}`);
    }
  }
  clearTimeout(limit);
  logger.info('stopped');
  // A start that was cut short may still hold a socket or a timer.
  setTimeout(() => process.exit(), LINGER_MS).unref();
  return failure;
}
