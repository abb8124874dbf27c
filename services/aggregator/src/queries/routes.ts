import type { MinCutAlgorithm } from '@cutstream/analysis/queries';
import type { FastifyInstance, FastifyReply } from 'fastify';
import type { ZodTypeProvider } from 'fastify-type-provider-zod';
import { z } from 'zod';
import type { Question } from './question';
import {
  atSchema,
  BOUNDED,
  flagSchema,
  GROUP_SHAPE,
  groupOfBody,
  MEASURED,
  NEEDS_GROUP,
  otherSchema,
  parameters,
  textSchema,
  wholeSchema,
} from './schemas';

const VERSIONED = { version: z.int(), time: z.number().optional().describe("With at, the graph's own time") };

const FOUND_CUT = BOUNDED.extend({
  side: z.array(z.string()),
  sideSize: z.int(),
  crossing: z.array(z.object({ source: z.string(), target: z.string(), weight: z.number() })),
  crossingHyperedges: z.array(z.object({ members: z.array(z.string()), weight: z.number() })).optional(),
  crossingCount: z.int(),
  labels: z.record(z.string(), z.string()).optional(),
});

const maxCrossing = wholeSchema.optional().describe('The most crossing edges to list');

/** A POST takes `at` in its body or its query string. Other names there were always ignored. */
const AT_ONLY = z.object({ at: atSchema });

const CUT = {
  summary: "A side's cut, or the weight between two sides",
  querystring: AT_ONLY,
  body: parameters({ ...GROUP_SHAPE, other: otherSchema, at: atSchema }).check(NEEDS_GROUP),
  response: {
    200: MEASURED.extend({
      ...VERSIONED,
      sideSize: z.int(),
      absent: z.array(z.string()).optional().describe('With at, the ids that this graph does not have'),
    }),
  },
};

const MIN_CUT = {
  summary: 'The minimum cut of the graph, of its largest component, or between two vertices',
  querystring: parameters({
    from: textSchema.optional(),
    to: textSchema.optional(),
    largestComponent: flagSchema.optional(),
    algorithm: textSchema.optional().describe('contraction or tree-packing'),
    maxCrossing,
    at: atSchema,
  }),
  response: {
    200: FOUND_CUT.extend({
      ...VERSIONED,
      algorithm: z.string(),
      components: z.int(),
      componentSize: z.int().optional(),
    }),
  },
};

const BOTTLENECKS = {
  summary: 'The cuts of lowest conductance',
  querystring: parameters({
    count: wholeSchema.optional(),
    minSize: wholeSchema.optional(),
    maxCrossing,
    at: atSchema,
  }),
  response: {
    200: z.object({
      ...VERSIONED,
      bottlenecks: z.array(FOUND_CUT.extend({ conductance: z.number(), weak: z.boolean() })),
      minSize: z.int(),
      components: z.int(),
    }),
  },
};

const GAP = z.object({
  ...VERSIONED,
  gap: BOUNDED,
  components: z.int(),
  largestComponent: z.object({ vertices: z.int(), gap: BOUNDED }),
});

const EXPANSION = { summary: 'The spectral gap', querystring: parameters({ at: atSchema }), response: { 200: GAP } };

const STAYING = {
  summary: 'The spectral gap, and the chance that a random walk stays on a side',
  querystring: AT_ONLY,
  body: parameters({ ...GROUP_SHAPE, steps: wholeSchema.optional(), at: atSchema }).check(NEEDS_GROUP),
  response: {
    200: GAP.extend({ staying: BOUNDED.extend({ steps: z.int(), sideSize: z.int(), volumeShare: z.number() }) }),
  },
};

/** Sends an answer that a thread has already written as JSON. */
export async function sendAnswer(reply: FastifyReply, answer: Promise<string>): Promise<never> {
  const text = await answer;
  return reply.type('application/json').header('cache-control', 'no-store').send(text) as never;
}

export function addQueryRoutes(app: FastifyInstance, ask: (question: Question, at?: number) => Promise<string>): void {
  const routes = app.withTypeProvider<ZodTypeProvider>();

  routes.post('/v1/cut', { schema: CUT }, ({ body, query }, reply) => {
    const sides = { side: groupOfBody(body), other: body.other && groupOfBody(body.other) };
    return sendAnswer(reply, ask({ kind: 'cut', query: sides }, body.at ?? query.at));
  });

  routes.get('/v1/mincut', { schema: MIN_CUT }, ({ query: { at, algorithm, ...rest } }, reply) =>
    sendAnswer(reply, ask({ kind: 'mincut', query: { ...rest, algorithm: algorithm as MinCutAlgorithm } }, at)),
  );

  routes.get('/v1/bottlenecks', { schema: BOTTLENECKS }, ({ query: { at, ...query } }, reply) =>
    sendAnswer(reply, ask({ kind: 'bottlenecks', query }, at)),
  );

  routes.get('/v1/expansion', { schema: EXPANSION }, ({ query }, reply) =>
    sendAnswer(reply, ask({ kind: 'expansion', query: {} }, query.at)),
  );

  routes.post('/v1/expansion', { schema: STAYING }, ({ body, query }, reply) =>
    sendAnswer(
      reply,
      ask({ kind: 'expansion', query: { side: groupOfBody(body), steps: body.steps } }, body.at ?? query.at),
    ),
  );
}
