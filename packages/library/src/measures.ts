import { sensitivities as sensitivitiesOf } from '@cutstream/analysis/hypergraph';
import { leverageByConnectivity, leverageByStrength } from '@cutstream/analysis/methods';
import type { Graph } from '@cutstream/core/graph';
import { InputError } from '@cutstream/core/primitives';
import { asHypergraph } from './engine';
import { type Edge, type GraphInput, type Hyperedge, toPlain } from './graph';
import { toBoundedGraph } from './input';

/** Each edge with the minimum cut between its ends: exact on a small graph, and a lower bound on a large one. */
export function connectivities(input: GraphInput): (Edge & { connectivity: number })[] {
  return measured(input, leverageByConnectivity, (edge, connectivity) => ({ ...edge, connectivity }));
}

/** Each edge with its Benczúr–Karger strength: exact on a small graph, and a lower bound on a large one. */
export function strengths(input: GraphInput): (Edge & { strength: number })[] {
  return measured(input, leverageByStrength, (edge, strength) => ({ ...edge, strength }));
}

/** Each hyperedge with its largest share of any cut: exact on a small input, and an upper bound on a large one. */
export function sensitivities(input: GraphInput): (Hyperedge & { sensitivity: number })[] {
  const named = asHypergraph(toBoundedGraph(input));
  const values = sensitivitiesOf(named.hypergraph);
  return toPlain(named).hyperedges!.map((hyperedge, edge) => ({ ...hyperedge, sensitivity: values[edge] }));
}

function measured<Result>(
  input: GraphInput,
  measure: (graph: Graph) => Float64Array,
  label: (edge: Edge, value: number) => Result,
): Result[] {
  const named = toBoundedGraph(input);
  if (named.hypergraph) throw new InputError('this graph has hyperedges. Use sensitivities for them');
  const leverage = measure(named.graph);
  // Dividing twice would otherwise turn a whole number into one that is off in its last digit.
  return toPlain(named).edges.map((edge, index) =>
    label(edge, Number((edge.weight / leverage[index]).toPrecision(15))),
  );
}
