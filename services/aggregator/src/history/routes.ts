import type { HistoryAnswer, SeriesAnswer, TimedChangesAnswer } from '@cutstream/analysis/changes';
import type { FastifyInstance } from 'fastify';
import type { ZodTypeProvider } from 'fastify-type-provider-zod';
import { z } from 'zod';
import {
  GROUP_SHAPE,
  groupOfBody,
  MEASURED,
  NEEDS_GROUP,
  otherSchema,
  parameters,
  sendAnswer,
  timeSchema,
  wholeSchema,
} from '../queries';
import type { SeriesQuery } from './series';

interface HistoryQuestions {
  listing(): HistoryAnswer;
  series(query: SeriesQuery): Promise<SeriesAnswer>;
  changes(at?: number, against?: number): Promise<TimedChangesAnswer>;
  accept(id: string): Promise<void>;
}

const GAPS = z
  .array(z.object({ from: z.number(), to: z.number() }))
  .describe('Periods for which no graph was published');

const LISTING = {
  summary: 'The times of the stored graphs, and the gaps between them',
  querystring: z.object({}),
  response: {
    200: z.object({
      keepMs: z.number().describe('0 when the history is off'),
      stepMs: z.number().nullable(),
      points: z.array(z.object({ time: z.number(), bytes: z.int() })),
      live: z.number().nullable(),
      gaps: GAPS,
      bytes: z.int(),
      maxBytes: z.int(),
    }),
  },
};

const SERIES = {
  summary: "A side's cut over time, or the weight between two sides",
  body: parameters({
    ...GROUP_SHAPE,
    other: otherSchema,
    from: timeSchema.optional(),
    to: timeSchema.optional(),
    maxPoints: wholeSchema.refine((count) => Number.isInteger(count) && count >= 1, 'must be 1 or more').optional(),
  })
    .check(NEEDS_GROUP)
    .refine(({ from = -Infinity, to = Infinity }) => from <= to, '"from" is after "to"'),
  response: {
    200: z.object({
      points: z.array(
        MEASURED.extend({
          time: z.number().describe('The end of the window'),
          sideSize: z.int(),
          totalWeight: z.number(),
          live: z.literal(true).optional(),
        }),
      ),
      gaps: GAPS,
    }),
  },
};

const CHANGE = z.object({
  id: z.string(),
  kind: z.enum(['link', 'group', 'vertex']),
  direction: z.enum(['fell', 'rose', 'new', 'vanished']),
  summary: z.string(),
  side: z.array(z.string()),
  other: z.array(z.string()).describe('Empty unless the kind is link'),
  sideName: z.string(),
  otherName: z.string().optional(),
  before: z.number(),
  after: z.number(),
  bounds: z.object({ before: MEASURED, after: MEASURED }),
  expected: z.number().describe('What after would be had it followed the overall volume'),
  size: z.number().describe('How far after is from expected, as a share of the larger'),
  edges: z.array(z.object({ source: z.string(), target: z.string(), before: z.number(), after: z.number() })),
  since: z.number().describe('The end of the first window that shows it'),
  beforeTime: z.number(),
});

const CHANGES = {
  summary: 'What has changed, most telling first',
  querystring: parameters({
    at: timeSchema.optional().describe('Judge the graph that holds this time by the graphs before it'),
    against: timeSchema.optional().describe('Compare with the graph that holds this time, and with no other'),
  }),
  response: {
    200: z.object({ version: z.int(), time: z.number().nullable(), pastGraphs: z.int(), changes: z.array(CHANGE) }),
  },
};

const ACCEPT = { summary: 'Close an open change, and take its level as normal', params: z.object({ id: z.string() }) };

export function addHistoryRoutes(
  app: FastifyInstance,
  history: HistoryQuestions,
  observed: (query: string, answer: Promise<string>) => Promise<string>,
): void {
  const routes = app.withTypeProvider<ZodTypeProvider>();
  const asJson = async (answer: Promise<object> | object): Promise<string> => JSON.stringify(await answer);

  routes.get('/v1/history', { schema: LISTING }, (_request, reply) => sendAnswer(reply, asJson(history.listing())));

  routes.post('/v1/cut/series', { schema: SERIES }, ({ body }, reply) => {
    const { from, to, maxPoints } = body;
    const query = { side: groupOfBody(body), other: body.other && groupOfBody(body.other), from, to, maxPoints };
    return sendAnswer(reply, observed('series', asJson(history.series(query))));
  });

  routes.get('/v1/changes', { schema: CHANGES }, ({ query }, reply) =>
    sendAnswer(reply, observed('changes', asJson(history.changes(query.at, query.against)))),
  );

  routes.delete('/v1/changes/:id', { schema: ACCEPT }, async ({ params }, reply) => {
    await history.accept(params.id);
    return reply.code(204).send();
  });
}
