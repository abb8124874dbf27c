import { InputError } from '@cutstream/core/primitives';
import Fastify, { type FastifyInstance, type FastifyReply, type RouteShorthandOptions } from 'fastify';
import type { Logger } from '../logging';
import type { Registry } from '../metrics';
import { type AccessRules, checkAccess } from './access';
import { HttpError } from './http-error';
import { useRouteSchemas } from './schemas';

declare module 'fastify' {
  interface FastifyContextConfig {
    open?: boolean;
  }
}

/** Route options for what needs no token and is served before the service is ready: `app.get(path, OPEN, handler)`. */
export const OPEN = { config: { open: true } };

export interface HttpOptions {
  access: AccessRules;
  registry: Registry;
  logger: Logger;
  /** False while the service starts or stops; only open routes answer then. */
  isRunning: () => boolean;
  /** Why a running service is not ready, if it is not. */
  notReadyReason: () => string | undefined;
}

const MAX_JSON_BODY_BYTES = 16 << 20;
const REQUEST_TIMEOUT_MS = 300_000;

const SAFETY_HEADERS = {
  'x-content-type-options': 'nosniff',
  'x-frame-options': 'DENY',
  'cross-origin-resource-policy': 'same-origin',
};

/**
 * A server with probes, metrics and the access rules. Every error is answered as `{error: message}`. Only routes that
 * are added after `await app.after()` appear in its OpenAPI document.
 */
export function createHttpServer({
  access,
  registry,
  logger,
  isRunning,
  notReadyReason,
}: HttpOptions): FastifyInstance {
  const app = Fastify({
    bodyLimit: MAX_JSON_BODY_BYTES,
    requestTimeout: REQUEST_TIMEOUT_MS,
    forceCloseConnections: true,
  });
  const checkRunning = (): void => {
    if (!isRunning()) throw new HttpError(503, 'the service is starting or stopping');
  };

  app.addHook('onRequest', (request, reply, done) => {
    const open = request.routeOptions.config.open === true;
    reply.headers(SAFETY_HEADERS);
    checkAccess(access, request.headers, open);
    if (!open) checkRunning();
    done();
  });
  app.setErrorHandler((error: Error & { statusCode?: number }, request, reply) => {
    const status = error instanceof InputError ? 400 : error.statusCode;
    if (status !== undefined) return refuse(reply, status, error.message);
    logger.error({ err: error, route: request.routeOptions.url }, 'a request failed');
    return refuse(reply, 500, 'internal error; the log has the cause');
  });
  app.setNotFoundHandler((request, reply) => refuse(reply, 404, `no route for ${request.method} ${request.url}`));

  useRouteSchemas(app);
  app.after(() => {
    const described = (summary: string): RouteShorthandOptions => ({ ...OPEN, schema: { summary, security: [] } });
    app.get('/healthz', described('Whether the process is alive'), () => ({ status: 'ok' }));
    app.get('/readyz', described('Whether the service is ready, and if not, why'), () => {
      checkRunning();
      const reason = notReadyReason();
      if (reason !== undefined) throw new HttpError(503, reason);
      return { status: 'ready' };
    });
    app.get('/metrics', described('Prometheus metrics'), async (_request, reply) =>
      reply.type(registry.contentType).send(await registry.metrics()),
    );
    app.get('/openapi.json', described('This document'), () => app.swagger());
  });
  return app;
}

function refuse(reply: FastifyReply, status: number, error: string): FastifyReply {
  if (status === 401) reply.header('www-authenticate', 'Bearer');
  if (status === 429 || status === 503) reply.header('retry-after', '1');
  return reply.code(status).type('application/json').send({ error });
}
