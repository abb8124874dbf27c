import { MAX_CERTIFIED_EDGES } from '@cutstream/analysis/certify';
import { type Method, METHODS } from '@cutstream/analysis/methods';
import { badOption } from '@cutstream/core/primitives';
import { checkSettings, DEFAULT_SETTINGS, type SamplerSettings } from '@cutstream/core/settings';

export interface SparsifyOptions {
  /** The relative error allowed on any cut, between 0 and 1. The default is 0.2. */
  epsilon?: number;
  /** Gives the best accuracy within this many edges, whatever `epsilon` is. */
  maxEdges?: number;
  /** Folds light vertices into their network or name prefix, so that at most this many remain. */
  rollUp?: number;
  /** The same input and seed give the same result. The default is 1. */
  seed?: number;
  /** With `false`, the graph is sampled in one pass and bounded memory, and the error is estimated. */
  certify?: boolean;
  /** A textbook sampler to use in place of the default, which keeps fewer edges. */
  method?: Method;
  /** Samples by the constants of the method's theorem, in place of measuring the error. It keeps far more edges. */
  guarantee?: 'proven';
  /** Draws hyperedges a fixed number of times with replacement, in place of one coin for each. */
  draws?: boolean;
}

export interface Request extends SparsifyOptions {
  /** The input is known to have hyperedges. */
  hypergraph?: boolean;
  duplicates?: 'sum' | 'max';
  /** For a query, which needs no sparsifier of a graph with up to this many edges. */
  wholeUpTo?: number;
}

/** `unchecked` is one draw from a graph that is held whole, for the methods that have no one-pass form. */
export type Approach = 'exact' | 'certified' | 'proven' | 'unchecked' | 'one-pass';

export interface Plan {
  settings: SamplerSettings;
  /** The approach to a graph of up to `limit` edges, and to a larger one. */
  within: Approach;
  limit: number;
  beyond: Approach;
  /** The most distinct pairs to hold while reading. With more, one pass is all that is left. */
  exactEdges: number;
}

/** Checks a request, and chooses between the whole graph, a certified or proven sparsifier, and one pass. */
export function planFor(request: Request): Plan {
  const { epsilon = DEFAULT_SETTINGS.epsilon, seed = DEFAULT_SETTINGS.seed, maxEdges, rollUp } = request;
  const { certify = true, method, guarantee, draws, hypergraph, duplicates, wholeUpTo } = request;
  checkMethod(request);
  const streaming = method === 'strength' ? method : DEFAULT_SETTINGS.method;
  const settings = {
    ...DEFAULT_SETTINGS,
    epsilon,
    seed,
    maxEdges,
    method: streaming,
    ...(rollUp !== undefined && { rollUp }),
  };
  checkSettings(settings);

  const beyond = method === 'uniform' || method === 'resistance' ? 'unchecked' : 'one-pass';
  // The largest weight of a pair is not known until its last row.
  const needsAll = beyond === 'unchecked' || draws || duplicates === 'max';
  const plan = (within: Approach, limit: number): Plan => {
    return { settings, within, limit, beyond, exactEdges: needsAll ? Infinity : limit };
  };
  if (wholeUpTo !== undefined) return plan('exact', needsAll ? Infinity : wholeUpTo);
  if (guarantee) return plan('proven', Infinity);
  if (hypergraph && (certify || draws || maxEdges !== undefined)) return plan('certified', Infinity);
  return certify ? plan('certified', MAX_CERTIFIED_EDGES) : plan(beyond, 0);
}

function checkMethod({ method, guarantee, maxEdges, hypergraph, draws }: Request): void {
  if (method !== undefined && !Object.hasOwn(METHODS, method)) {
    throw badOption(`the method is ${JSON.stringify(method)}, but must be one of ${Object.keys(METHODS).join(', ')}`);
  }
  if (guarantee !== undefined && guarantee !== 'proven') {
    throw badOption(`the guarantee is ${JSON.stringify(guarantee)}, but only "proven" can be asked for`);
  }
  if (guarantee && maxEdges !== undefined) {
    throw badOption('a proven guarantee sets the size itself. Give an epsilon in place of a budget');
  }
  if (hypergraph && method !== undefined && method !== 'connectivity') {
    throw badOption(
      `the method ${method} is for graphs. Hyperedges are sampled by connectivity, so leave the method out`,
    );
  }
  if (hypergraph && draws && maxEdges !== undefined) {
    throw badOption('draws cannot keep a hypergraph connected within a budget. Give an epsilon, or leave out draws');
  }
}
