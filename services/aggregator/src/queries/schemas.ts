import type { VertexGroup } from '@cutstream/core/settings';
import { parseTime } from '@cutstream/formats/mapping';
import { z } from 'zod';

const MAX_QUOTED_LENGTH = 60;
const NAME_THE_VERTICES = 'name the vertices by "side" (a list of ids), "prefixes" or "cidrs"';

/** The parameters of a query string or a JSON body. A misspelt name would otherwise get the answer to another question. */
export function parameters<Shape extends z.ZodRawShape>(shape: Shape): z.ZodObject<Shape, z.core.$strict> {
  return z.strictObject(shape, {
    error: (issue) => {
      if (issue.code !== 'unrecognized_keys')
        return 'send a JSON object such as {"side": ["a", "b"]}, with Content-Type: application/json';
      const name = JSON.stringify(issue.keys[0].slice(0, MAX_QUOTED_LENGTH));
      return `${name} is not a parameter here; this route takes ${Object.keys(shape).join(', ')}`;
    },
  });
}

export const textSchema = z.string('must be given once');

export const flagSchema = z
  .enum(['true', '1', '', 'false', '0'], 'must be true or false')
  .transform((text) => text !== 'false' && text !== '0');

/** Ranges are left to the query itself. */
export const wholeSchema = z
  .union([z.number(), z.string().regex(/^-?\d{1,15}$/, 'must be one whole number')], 'must be one whole number')
  .transform(Number);

const NOT_A_TIME = 'must be epoch milliseconds or ISO 8601, such as 2026-01-01T12:00:00Z';

export const timeSchema = z
  .union([z.number(), z.string()], NOT_A_TIME)
  .transform((given, context) => {
    try {
      // A plus sign in a query string arrives as a space.
      return parseTime(String(given).replace(/(:\d\d(?:\.\d+)?) (\d\d(?::?\d\d)?)$/, '$1+$2'), 'ms');
    } catch {
      context.addIssue(NOT_A_TIME);
      return z.NEVER;
    }
  })
  .describe('Epoch milliseconds or ISO 8601');

export const atSchema = timeSchema
  .optional()
  .describe('Ask the stored graph that holds this time: epoch milliseconds or ISO 8601');

/** An event may give its ids as numbers, so a query may too, as far as JSON keeps them whole. */
const listSchema = z.array(
  z.union([z.string(), z.int({ error: notText })], { error: notText }).transform(String),
  'must be a list',
);

function notText({ path }: { path?: PropertyKey[] }): string {
  return `item ${Number(path?.at(-1)) + 1} must be text, in quotes`;
}

export const GROUP_SHAPE = {
  side: listSchema.optional().describe('Ids, labels or names of groups'),
  prefixes: listSchema.optional().describe('All ids that start so'),
  cidrs: listSchema.optional().describe('All addresses in these networks'),
};

interface GroupFields {
  side?: string[];
  prefixes?: string[];
  cidrs?: string[];
}

export const NEEDS_GROUP = z.refine<GroupFields>(
  ({ side, prefixes, cidrs }) => (side ?? prefixes ?? cidrs) !== undefined,
  NAME_THE_VERTICES,
);

export const otherSchema = z
  .preprocess((given) => (Array.isArray(given) ? { side: given } : given), parameters(GROUP_SHAPE).check(NEEDS_GROUP))
  .optional()
  .describe('A second side, or just its list of ids: the weight between the two is measured in place of a cut');

export function groupOfBody({ side: ids, prefixes, cidrs }: GroupFields): VertexGroup {
  return { ids, prefixes, cidrs };
}

export const BOUNDED = z.object({
  value: z.number(),
  lower: z.number(),
  upper: z.number().nullable().describe('Null when the error is 1 or more'),
  guarantee: z.enum(['exact', 'proven', 'certified', 'estimated']),
  slack: z.number().optional().describe('With a roll-up, the weight that folding may hide; the bounds include it'),
});

export const MEASURED = BOUNDED.extend({
  likely: z
    .object({ lower: z.number(), upper: z.number() })
    .optional()
    .describe('Between two sides, a narrower range, estimated from the sampling variance'),
});
