export function isNonNullObject(value: unknown): value is object {
  return typeof value === 'object' && value !== null;
}

/** Text does not count, since its letters are never what was meant. */
export function isIterable<Item>(value: unknown): value is Iterable<Item> {
  return isNonNullObject(value) && Symbol.iterator in value;
}
