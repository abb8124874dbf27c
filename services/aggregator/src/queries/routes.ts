import type { MinCutAlgorithm } from '@cutstream/analysis/queries';
import { InputError } from '@cutstream/core/primitives';
import type { VertexGroup } from '@cutstream/core/settings';
import type { FastifyInstance, FastifyRequest, HTTPMethods } from 'fastify';
import type { Question } from './question';

const GROUP_FIELDS = ['side', 'prefixes', 'cidrs'];
const MAX_QUOTED_LENGTH = 60;

export function addQueryRoutes(app: FastifyInstance, ask: (question: Question) => Promise<string>): void {
  const route = (method: HTTPMethods, url: string, read: (request: FastifyRequest) => Question): void =>
    void app.route({
      method,
      url,
      handler: async (request, reply) => {
        const answer = await ask(read(request));
        return reply.type('application/json').header('cache-control', 'no-store').send(answer);
      },
    });

  route('POST', '/v1/cut', ({ body }) => ({ kind: 'cut', query: new Fields(body, GROUP_FIELDS).group() }));

  route('GET', '/v1/mincut', (request) => {
    const fields = new Fields(request.query, ['from', 'to', 'algorithm', 'maxCrossing']);
    const ends = { from: fields.text('from'), to: fields.text('to') };
    const algorithm = fields.text('algorithm') as MinCutAlgorithm | undefined;
    return { kind: 'mincut', query: { ...ends, algorithm, maxCrossing: fields.number('maxCrossing') } };
  });

  route('GET', '/v1/bottlenecks', (request) => {
    const names = ['count', 'minSize', 'maxCrossing'];
    const fields = new Fields(request.query, names);
    return { kind: 'bottlenecks', query: Object.fromEntries(names.map((name) => [name, fields.number(name)])) };
  });

  route('GET', '/v1/expansion', ({ query }) => {
    checkNames(query, []);
    return { kind: 'expansion', query: {} };
  });

  route('POST', '/v1/expansion', ({ body }) => {
    const fields = new Fields(body, [...GROUP_FIELDS, 'steps']);
    return { kind: 'expansion', query: { side: fields.group(), steps: fields.number('steps') } };
  });
}

/** A misspelt name would otherwise get the answer to another question. */
function checkNames(input: unknown, names: string[]): Record<string, unknown> {
  if (typeof input !== 'object' || input === null || Array.isArray(input)) {
    throw new InputError('send a JSON object such as {"side": ["a", "b"]}, with Content-Type: application/json');
  }
  const stranger = Object.keys(input).find((name) => !names.includes(name));
  if (stranger === undefined) return input as Record<string, unknown>;
  throw new InputError(`${quoted(stranger)} is not a parameter here; this route takes ${names.join(', ') || 'none'}`);
}

function quoted(text: string): string {
  return JSON.stringify(text.slice(0, MAX_QUOTED_LENGTH));
}

/** The parameters of a query string or a JSON body. Ranges are left to the query itself. */
class Fields {
  private readonly values: Record<string, unknown>;

  constructor(input: unknown, names: string[]) {
    this.values = checkNames(input, names);
  }

  text(name: string): string | undefined {
    const value = this.values[name];
    if (value === undefined || typeof value === 'string') return value;
    throw new InputError(`"${name}" must be given once`);
  }

  number(name: string): number | undefined {
    const value = this.values[name];
    if (value === undefined || typeof value === 'number') return value;
    if (typeof value === 'string' && /^-?\d{1,15}$/.test(value)) return Number(value);
    throw new InputError(`"${name}" must be one whole number`);
  }

  group(): VertexGroup {
    const [ids, prefixes, cidrs] = GROUP_FIELDS.map((name) => this.list(name));
    if (ids ?? prefixes ?? cidrs) return { ids, prefixes, cidrs };
    throw new InputError('name the vertices by "side" (a list of ids), "prefixes" or "cidrs"');
  }

  /** An event may give its ids as numbers, so a query may too, as far as JSON keeps them whole. */
  private list(name: string): string[] | undefined {
    const value = this.values[name];
    if (value === undefined) return undefined;
    if (!Array.isArray(value)) throw new InputError(`"${name}" must be a list`);
    return value.map((item: unknown, index) => {
      if (typeof item === 'string' || Number.isSafeInteger(item)) return String(item);
      throw new InputError(`item ${index + 1} of "${name}" must be text, in quotes`);
    });
  }
}
