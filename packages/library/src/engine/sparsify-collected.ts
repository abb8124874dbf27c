import { foldedGuarantee, foldGraph } from '@cutstream/core/fold';
import { composedBound, type ErrorBound, type Folding, type NamedGraph, totalWeight } from '@cutstream/core/graph';
import { badOption } from '@cutstream/core/primitives';
import type { WatchedCut } from '@cutstream/core/settings';
import { cidrsOf, type Groups } from '@cutstream/core/vertices';
import { labelsByVertex } from '@cutstream/formats/read';
import type { Collector } from './collector';
import type { Sparsified } from './from-summaries';
import type { Request } from './plan';
import { type Progress, sampleWhole } from './sample-whole';

/** The networks of a table of groups each keep a vertex if they are at most this share of a roll-up. */
const GROUP_SHARE = 0.25;

const EXACT: ErrorBound = { error: 0, guarantee: 'exact' };

/** What is left of an input once it is read: all of it, or the sparsifier that one pass made. */
export type Collected = NamedGraph | Sparsified;

/** What an input says of itself besides its edges. If it is a sparsifier already, the result inherits its error. */
export interface InputFacts {
  labels?: ReadonlyMap<string, string>;
  groups?: Groups;
  bound?: ErrorBound;
  folding?: Folding;
}

export interface Outcome extends Sparsified {
  /** The input's vertices, which one pass cannot count once it has folded some. */
  inputVertices?: number;
  /** The graph that was sampled, after any roll-up, if it was held. */
  whole?: NamedGraph & ErrorBound;
}

/** A folded vertex may hold ids of several groups, so no group can take it. */
export function checkGroupable(folding: Folding | undefined): void {
  if (folding)
    throw badOption(
      'a rolled-up graph has lost the ids by which it could be grouped. Name the groups in a query instead',
    );
}

export function collectedBy(collector: Collector): Collected {
  const graph = collector.exactGraph();
  return graph ? { ids: collector.ids, graph, hypergraph: collector.exactHypergraph() } : collector.finish();
}

/** Folds and samples a graph that was held whole, as its plan says, and adds to any result what its input said. */
export function sparsifyCollected(
  collected: Collected,
  request: Request,
  input: InputFacts = {},
  onProgress?: Progress,
): Outcome {
  const { bound = EXACT } = input;
  const inherit = <Named extends NamedGraph & ErrorBound>(named: Named, folding?: Folding): Named => {
    const { error, guarantee } = composedBound(bound, named);
    const labels = labelsByVertex(named.ids, input.labels);
    const proof = bound.guarantee === 'exact' ? {} : { proof: undefined };
    return { ...named, ...proof, error, guarantee: foldedGuarantee(guarantee, folding), folding, labels };
  };
  if ('totalWeight' in collected) {
    if (collected.folding && input.folding) {
      throw badOption('this graph is rolled up already, and one pass cannot fold it further. Let it be certified');
    }
    const folding = collected.folding ? widened(collected.folding, bound) : input.folding;
    return { ...inherit(collected, folding), inputVertices: collected.folding ? undefined : collected.ids.size };
  }
  const { ids, graph, hypergraph } = collected;
  const whole = rolledUp({ ids, graph, hypergraph, folding: input.folding }, request.rollUp, input);
  return {
    ...inherit(sampleWhole(whole, request, onProgress), whole.folding),
    inputVertices: ids.size,
    inputEdges: graph.weights.length + (hypergraph?.weights.length ?? 0),
    totalWeight: totalWeight(graph) + (hypergraph ? totalWeight(hypergraph) : 0),
    whole: inherit({ ...whole, ...EXACT }, whole.folding),
  };
}

function rolledUp(named: NamedGraph, rollUp: number | undefined, { groups, bound = EXACT }: InputFacts): NamedGraph {
  if (rollUp === undefined) return named;
  const fits = groups && groups.networks.size > 0 && groups.networks.size <= GROUP_SHARE * rollUp;
  // No fold crosses the boundary of a watched cut, so the cuts of these groups have no slack.
  const watch: WatchedCut[] = fits ? [{ name: 'groups', cidrs: cidrsOf(groups) }] : [];
  const folded = foldGraph(named, { rollUp, watch });
  return folded === named ? named : { ...folded, folding: folded.folding && widened(folded.folding, bound) };
}

/** A fold of a sparsifier measured sampled weights, and the true ones may be larger. */
function widened(folding: Folding, { error }: ErrorBound): Folding {
  if (error === 0) return folding;
  const most = (weight: number): number => Math.min(weight && weight / Math.max(0, 1 - error), Number.MAX_VALUE);
  const vertices = folding.vertices.map((entry) => ({
    ...entry,
    missed: most(entry.missed),
    ...(entry.volume !== undefined && { volume: most(entry.volume) }),
  }));
  return { ...folding, vertices, unseen: most(folding.unseen) };
}
