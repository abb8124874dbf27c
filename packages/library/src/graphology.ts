import { InputError } from '@cutstream/core/primitives';
import { type GraphInput, type Id, toPlain, toBoundedGraph, type WeightedGraph } from './graph';

/** What graphology's `export()` gives, as far as it is read here. */
export interface GraphologyData {
  nodes: readonly { key: Id }[];
  edges: readonly { source: Id; target: Id; attributes?: Record<string, unknown> }[];
}

/** What graphology's `Graph.from` and `import` take. */
export interface GraphologyExport {
  options: { type: 'undirected'; multi: false; allowSelfLoops: false };
  attributes: Record<string, never>;
  nodes: { key: string }[];
  edges: { source: string; target: string; attributes: { weight: number } }[];
}

/** Directed and parallel edges add up. An edge without the `weight` attribute, or the one named, counts as 1. */
export function fromGraphology(
  graph: GraphologyData | { export(): GraphologyData },
  options: { weight?: string } = {},
): WeightedGraph {
  const { nodes, edges } = 'export' in graph ? graph.export() : graph;
  const { weight = 'weight' } = options;
  if (
    options.weight !== undefined &&
    edges.length > 0 &&
    edges.every((edge) => edge.attributes?.[weight] === undefined)
  ) {
    throw new InputError(`no edge has the attribute ${JSON.stringify(weight)}`);
  }
  return toPlain(
    toBoundedGraph({
      vertices: nodes.map(({ key }) => key),
      edges: edges.map(({ source, target, attributes }) => ({
        source,
        target,
        weight: attributes?.[weight] as number,
      })),
    }),
  );
}

/** Pass the result to `Graph.from`. Cutstream itself does not depend on graphology. */
export function toGraphology(graph: GraphInput): GraphologyExport {
  const { vertices, edges, hyperedges } = toPlain(toBoundedGraph(graph));
  if (hyperedges) throw new InputError('graphology has no hyperedges');
  return {
    options: { type: 'undirected', multi: false, allowSelfLoops: false },
    attributes: {},
    nodes: vertices.map((key) => ({ key })),
    edges: edges.map(({ source, target, weight }) => ({ source, target, attributes: { weight } })),
  };
}
