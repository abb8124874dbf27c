import { badOption, checkedOptions, InputError, warnOnce } from '@cutstream/core/primitives';
import { type GraphInput, type Id, toPlain, type WeightedGraph } from './graph';
import { idText, toBoundedGraph } from './input';
import { isNonNullObject } from './shapes';

/** A sparsifier's bound, as an attribute of the graph. */
type Carried = Pick<WeightedGraph, 'error' | 'guarantee' | 'folding'>;

/** What graphology's `export()` gives, as far as it is read here. */
export interface GraphologyData {
  attributes?: object;
  nodes: readonly { key: Id; attributes?: Record<string, unknown> }[];
  edges: readonly { source: Id; target: Id; attributes?: Record<string, unknown> }[];
}

/** What graphology's `Graph.from` and `import` take. */
export interface GraphologyExport {
  options: { type: 'undirected'; multi: false; allowSelfLoops: false };
  attributes: { cutstream?: Carried };
  nodes: { key: string; attributes?: { label: string } }[];
  edges: { source: string; target: string; attributes: { weight: number } }[];
}

/** Directed and parallel edges add up. An edge without the `weight` attribute, or the one named, counts as 1. */
export function fromGraphology(
  graph: GraphologyData | { export(): GraphologyData },
  options?: { weight?: string },
): WeightedGraph {
  const { weight: named } = checkedOptions('fromGraphology', options, { weight: 'string' });
  const { nodes, edges, attributes } = dataOf(graph);
  const weight = named ?? 'weight';
  if (edges.length > 0 && edges.every((edge) => edge.attributes?.[weight] === undefined)) {
    if (named !== undefined) throw badOption(`no edge has the attribute ${JSON.stringify(weight)}`);
    const numeric = Object.entries(edges[0].attributes ?? {}).find(([, value]) => typeof value === 'number');
    if (numeric)
      warnOnce(`no edge has a "weight", so each weighs 1. Did you mean {weight: ${JSON.stringify(numeric[0])}}?`);
  }
  const { error, guarantee, folding } = (attributes as { cutstream?: Carried } | undefined)?.cutstream ?? {};
  const labelled = nodes.filter((node) => typeof node.attributes?.label === 'string');
  return toPlain(
    toBoundedGraph({
      vertices: nodes.map(({ key }) => key),
      edges: edges.map(({ source, target, attributes }) => ({
        source,
        target,
        weight: attributes?.[weight] as number,
      })),
      labels: Object.fromEntries(labelled.map((node) => [idText(node.key), node.attributes!.label as string])),
      error,
      guarantee,
      folding,
    }),
  );
}

function dataOf(graph: GraphologyData | { export(): GraphologyData }): GraphologyData {
  const canExport = isNonNullObject(graph) && 'export' in graph && typeof graph.export === 'function';
  const data = (canExport ? graph.export() : graph) as GraphologyData | undefined;
  const isList = (items: unknown): boolean => Array.isArray(items) && items.every(isNonNullObject);
  if (data && isList(data.nodes) && isList(data.edges)) return data;
  throw new InputError('expected a graphology graph, or its export with nodes and edges');
}

/** Pass the result to `Graph.from`. Cutstream itself does not depend on graphology. */
export function toGraphology(graph: GraphInput): GraphologyExport {
  const { vertices, edges, hyperedges, labels = {}, ...carried } = toPlain(toBoundedGraph(graph));
  if (hyperedges) throw new InputError('graphology has no hyperedges');
  return {
    options: { type: 'undirected', multi: false, allowSelfLoops: false },
    attributes: carried.guarantee ? { cutstream: carried } : {},
    nodes: vertices.map((key) => (Object.hasOwn(labels, key) ? { key, attributes: { label: labels[key] } } : { key })),
    edges: edges.map(({ source, target, weight }) => ({ source, target, attributes: { weight } })),
  };
}
