import type { Folding } from './folding';
import type { ErrorBound } from './named-graph';

/** The sparsifier that an edge was taken from. */
export interface EdgeOrigin extends ErrorBound {
  folding?: Folding;
  /** How many edges and hyperedges it has. */
  size: number;
}

class Unchanged {
  constructor(target: object) {
    return target;
  }
}

/**
 * A base constructor that returns its argument lets a subclass put a private field on any object. The object stays
 * plain to JSON, to equality checks and to the debugger, and no map has an entry for it.
 */
class Marked extends Unchanged {
  readonly #origin: EdgeOrigin;

  constructor(target: object, origin: EdgeOrigin) {
    super(target);
    this.#origin = origin;
  }

  static originOf(target: object): EdgeOrigin | undefined {
    return #origin in target ? target.#origin : undefined;
  }
}

/** Marks a new edge or list, so that its error bound is known wherever a program passes it. */
export function withOrigin<Target extends object>(target: Target, origin: EdgeOrigin | undefined): Target {
  if (origin) new Marked(target, origin);
  return target;
}

export function originOf(target: object): EdgeOrigin | undefined {
  return Marked.originOf(target);
}
