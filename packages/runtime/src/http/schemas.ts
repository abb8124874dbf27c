import { InputError } from '@cutstream/core/primitives';
import swagger from '@fastify/swagger';
import type { FastifyInstance, FastifySchemaValidationError } from 'fastify';
import { jsonSchemaTransform, validatorCompiler } from 'fastify-type-provider-zod';

declare module 'fastify' {
  interface FastifyContextConfig {
    /** The media types of a body that the handler reads itself, so that no schema describes it. */
    rawBodyTypes?: string[];
  }
}

const PART_NAMES: Record<string, string> = { querystring: 'query', params: 'path' };

/** Validates requests by their routes' zod schemas, and builds an OpenAPI document from the same schemas. */
export function useRouteSchemas(app: FastifyInstance): void {
  app.setValidatorCompiler(validatorCompiler);
  app.setSchemaErrorFormatter(([first], part) => requestError(first, PART_NAMES[part] ?? part));
  // A response's schema only documents it. Checking large answers would hold up other requests.
  app.setSerializerCompiler(() => (data) => JSON.stringify(data));
  void app.register(swagger, {
    openapi: {
      openapi: '3.1.0',
      info: { title: 'Cutstream', version: '1', description: 'Every error is answered as {"error": message}.' },
      components: { securitySchemes: { token: { type: 'http', scheme: 'bearer' } } },
      security: [{ token: [] }, {}],
    },
    transform: (input) => {
      const { schema, url } = jsonSchemaTransform(input);
      const consumes = input.route.config?.rawBodyTypes;
      // The page's own files and routes have no schema, and are no part of the API.
      const hide = input.schema === undefined || schema.hide;
      return { url, schema: { ...schema, hide, ...(consumes && { consumes, body: { type: 'string' } }) } };
    },
  });
}

function requestError({ instancePath, message }: FastifySchemaValidationError, part: string): InputError {
  const field = instancePath.slice(1).replaceAll('/', '.');
  return new InputError(field === '' ? `the ${part}: ${message}` : `the ${part}'s ${field}: ${message}`);
}
