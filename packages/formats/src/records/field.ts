import { InputError } from '@cutstream/core/primitives';

/** Finds a value in a decoded record. Null and undefined both mean that it is absent. */
export type Field = (record: unknown) => unknown;

export function isPosition(name: string): boolean {
  return /^[1-9]\d*$/.test(name);
}

export function isAbsent(value: unknown): value is null | undefined {
  return value === undefined || value === null;
}

/** avsc wraps the value of a union whose branches look alike in JavaScript. */
function unwrapped(value: unknown): unknown {
  const branch = value as { unwrap?: () => unknown } | null | undefined;
  return typeof branch?.unwrap === 'function' ? branch.unwrap() : value;
}

function child(name: string): Field {
  const position = isPosition(name) ? Number(name) - 1 : -1;
  const lowerCase = name.toLowerCase();
  return (record) => {
    if (typeof record !== 'object' || record === null) return undefined;
    if (Array.isArray(record)) return unwrapped(record[position]);
    const fields = record as Record<string, unknown>;
    if (Object.hasOwn(fields, name)) return unwrapped(fields[name]);
    if (position >= 0) return unwrapped(Object.values(fields)[position]);
    // A "Weight" that was passed over would silently count as 1.
    for (const key of Object.keys(fields)) {
      if (key.length === name.length && key.toLowerCase() === lowerCase) return unwrapped(fields[key]);
    }
    return undefined;
  };
}

/** Some producers nest, and others put the dots in their keys, as Zeek does in `id.orig_h`. */
function path(dotted: string): Field {
  const whole = child(dotted);
  const dot = dotted.indexOf('.');
  if (dot < 0) return whole;
  const head = child(dotted.slice(0, dot));
  const rest = path(dotted.slice(dot + 1));
  return (record) => rest(head(record)) ?? whole(record);
}

/** Compiles dotted paths, split by commas. The first that holds something other than null or "" wins. */
export function compileField(spec: string, ignoredStart: RegExp | string = ''): Field {
  const names = spec.split(',').map((name) => name.trim().replace(ignoredStart, ''));
  if (names.includes('')) throw new InputError(`"${spec}" names no field; write it like flow.src.name,flow.src.ip`);
  const paths = names.map(path);
  if (paths.length === 1) return paths[0];
  return (record) => {
    for (const find of paths) {
      const value = find(record);
      if (!isAbsent(value) && value !== '') return value;
    }
    return undefined;
  };
}
