import { PRESET_CHOICES } from '@cutstream/formats/mapping';
import { z } from 'zod';

export const LINE_TYPES = ['application/x-ndjson', 'application/ndjson', 'application/jsonl'];
export const FILE_TYPES = [
  'application/octet-stream',
  'application/gzip',
  'application/zip',
  'application/zstd',
  'application/vnd.apache.parquet',
  'application/json',
  'text/csv',
  'text/tab-separated-values',
];

const column = z.string().min(1).optional().describe("A file's column or field: a name, or a position from 1");

const QUERY = z.object({
  wait: z
    .enum(['true', '1', '', 'false', '0'], 'must be true or false')
    .default('false')
    .describe('Answer once a published version covers the events'),
  source: column,
  target: column,
  weight: column,
  time: column,
  preset: z.enum(PRESET_CHOICES).optional().describe('The producer of a file, if it is not recognised'),
  where: z
    .union([z.string().min(1), z.array(z.string().min(1))])
    .optional()
    .describe("Conditions on a file's rows"),
  skipBadRows: z.stringbool().optional().describe("Count a file's bad rows, and read on"),
});

const ANSWER = z.object({
  accepted: z.int(),
  rejected: z.int(),
  early: z.int().optional().describe('With a window, accepted events that are stamped ahead of the clock'),
  late: z.int().optional().describe('With a window, accepted events that are already too old for it'),
  errors: z
    .array(z.object({ line: z.int().optional(), cause: z.string() }))
    .describe('The first few; an event from a file has no line'),
  duplicate: z.literal(true).optional().describe('The Idempotency-Key had been seen, so nothing was added'),
  version: z.int().optional().describe('With wait, a version that covers the events'),
  reading: z.string().optional().describe('How a file was read'),
  preset: z.string().optional(),
  passedOver: z.record(z.string(), z.int().optional()).optional().describe('Rows left out on purpose, by reason'),
  skipped: z.object({ count: z.int(), first: z.array(z.string()) }).optional(),
  warnings: z.array(z.string()).optional(),
});

export type EdgesQuery = z.infer<typeof QUERY>;
export type FileOptions = Omit<EdgesQuery, 'wait'>;
export type EdgesAnswer = z.infer<typeof ANSWER>;

export const EDGES_SCHEMA = {
  summary: 'Add events, one a line, or a whole file',
  description: 'A retry with the same Idempotency-Key header adds nothing twice.',
  querystring: QUERY,
  response: { 200: ANSWER },
};
