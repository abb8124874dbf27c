import type { FastifyInstance } from 'fastify';
import type { Logger } from '../logging';
import type { Registry } from '../metrics';

export type StopStep = () => Promise<void> | void;

/** What a service is started with. */
export interface Service {
  logger: Logger;
  registry: Registry;
  app: FastifyInstance;
  /** Opens the port and gives its URL. Call it once the routes are added and before slow work, so probes answer. */
  listen: () => Promise<string>;
  /** Steps run last to first, also after a fault or a start that was cut short. */
  onStop: (step: StopStep) => void;
  /** `/readyz` fails for as long as `notReadyReason` gives a reason. */
  unreadyWhile: (notReadyReason: () => string | undefined) => void;
  /** Stops the service, and makes the command fail with this error. */
  fail: (error: Error) => void;
}
