import { InputError } from './errors';

/** Enough for any program's mistakes, and a limit for data whose every record has another field. */
const MAX_WARNINGS = 50;

/** Names that other libraries use, by what they mean here. Each counts only where that name is known. */
const SYNONYMS: Record<string, string[]> = {
  epsilon: ['e', 'error', 'tolerance', 'accuracy'],
  maxEdges: ['budget', 'size', 'edges'],
  rollUp: ['maxvertices', 'maxnodes', 'vertices'],
  from: ['source', 'src', 's', 'start'],
  to: ['target', 'sink', 'dst', 't', 'end'],
  source: ['from', 'src', 'u'],
  target: ['to', 'dst', 'v'],
  count: ['k', 'n', 'limit', 'top', 'max'],
  vertices: ['nodes'],
  edges: ['links'],
  ids: ['side', 'vertices', 'nodes', 'members'],
  cidrs: ['network', 'networks', 'subnet', 'subnets'],
  error: ['epsilon', 'eps'],
  format: ['inputformat'],
  delimiter: ['sep', 'separator'],
  algorithm: ['method'],
  method: ['algorithm'],
};

/** `any` is checked by the code that uses the option. */
export type OptionKind = 'number' | 'boolean' | 'string' | 'any';

const warned = new Set<string>();

/** Warns of a mistake that must not throw, since programs that make it ran before. */
export function warnOnce(message: string): void {
  if (warned.has(message) || warned.size >= MAX_WARNINGS) return;
  warned.add(message);
  const host = (globalThis as { process?: { emitWarning?: (message: string, type: string) => void } }).process;
  if (host?.emitWarning) host.emitWarning(message, 'CutstreamWarning');
  else console.warn(`Cutstream: ${message}`);
}

export function badOption(message: string): InputError {
  return new InputError(message, { code: 'BAD_OPTION' });
}

/** The known name that `name` was most likely meant to be. */
export function spellingOf(name: string, known: string[]): string | undefined {
  const plain = (text: string): string => text.toLowerCase().replace(/[^a-z\d]/g, '');
  const given = plain(name);
  const isNear = (other: string): boolean =>
    given.length >= 3 && (other.startsWith(given) || given.startsWith(other) || isOneSlipApart(given, other));
  return (
    known.find((each) => plain(each) === given) ??
    known.find((each) => SYNONYMS[each]?.includes(given)) ??
    known.find((each) => isNear(plain(each)))
  );
}

/** Whether one letter is added, dropped or changed, or two neighbours are swapped. */
function isOneSlipApart(a: string, b: string): boolean {
  let at = 0;
  while (at < a.length && a[at] === b[at]) at++;
  const [x, y] = [a.slice(at), b.slice(at)];
  return x.slice(1) === y.slice(1) || x.slice(1) === y || x === y.slice(1) || x === y[1] + y[0] + y.slice(2);
}

/** Warns once of each field that is not known. `what` says whose field it is, as in "minCut has no option". */
export function warnOfUnknown(what: string, fields: object, known: string[]): void {
  for (const [name, value] of Object.entries(fields)) {
    if (value === undefined || known.includes(name)) continue;
    const meant = spellingOf(name, known);
    const remedy = meant ? `Did you mean "${meant}"?` : `It knows ${known.join(', ')}.`;
    warnOnce(`${what} ${JSON.stringify(name.slice(0, 60))}, and ignores it. ${remedy}`);
  }
}

/** A copy of a call's options with only the known ones, each of its kind. */
export function checkedOptions<Options extends object>(
  call: string,
  options: Options | undefined,
  kinds: Record<keyof Options, OptionKind>,
): Options {
  if (options === null) throw badOption(`the options of ${call} are null. Pass an object, or leave them out`);
  const names = Object.keys(kinds) as (keyof Options & string)[];
  if (typeof options !== 'object' || Array.isArray(options)) {
    if (options !== undefined)
      warnOnce(`${call} takes its options as one object with ${names.join(', ')}, and ignores others.`);
    return {} as Options;
  }
  warnOfUnknown(`${call} has no option`, options, names);
  const values = names.map((name) => [name, ofKind(call, name, options[name], kinds[name])]);
  return Object.fromEntries(values.filter(([, value]) => value !== undefined)) as Options;
}

function ofKind(call: string, name: string, value: unknown, kind: OptionKind): unknown {
  if (value === undefined || kind === 'any' || typeof value === kind) return value;
  if (kind === 'boolean') {
    if (value !== null) warnOnce(`the option "${name}" of ${call} should be true or false, not a ${typeof value}.`);
    return value;
  }
  if (value === null) return undefined;
  if (kind === 'string' && typeof value === 'number') return String(value);
  if (kind === 'number' && typeof value === 'string' && Number.isFinite(Number(value || NaN))) return Number(value);
  const given = typeof value === 'string' ? JSON.stringify(value.slice(0, 60)) : `of the type ${typeof value}`;
  throw badOption(`the option "${name}" of ${call} is ${given}, but must be a ${kind}`);
}
