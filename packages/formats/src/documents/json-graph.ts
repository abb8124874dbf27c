import { InputError } from '@cutstream/core/primitives';
import { isObject } from '../mapping';
import { endsAmong } from './document';
import { isNumeric, isScalar, type JsonObject, listOf, rowsOfFrame } from './json-frames';

/** A graph as node-link data, to which every other shape of graph in JSON is brought. */
export interface JsonGraph {
  format: string;
  nodes?: unknown[];
  edges: unknown[];
  isDirected?: boolean;
  note?: unknown;
}

type Link = JsonObject & { source: unknown; target: unknown };

/** The graph that an object holds, if it has one of the known shapes. */
export function graphIn(value: JsonObject): JsonGraph | undefined {
  const graphs = listOf(value.graphs);
  if (graphs && graphs.length > 1) throw new InputError('the JSON holds several graphs. Give each its own file');
  const inner = graphs?.[0] ?? value.graph;
  return (
    cytoscape(value) ??
    nodeLink(value) ??
    (isObject(inner) ? nodeLink(inner) : undefined) ??
    tree(value) ??
    neighbours(value)
  );
}

/** networkx, D3, vis.js, graphology and the JSON Graph Format. */
function nodeLink(value: JsonObject): JsonGraph | undefined {
  const nodes = nodesOf(value.nodes ?? value.vertices);
  const adjacency = listOf(value.adjacency);
  const links =
    nodes && adjacency ? adjacencyLinks(nodes, adjacency, value.directed === true) : (value.edges ?? value.links);
  const edges = listOf(links) ?? (isObject(links) ? rowsOfFrame(links) : undefined);
  if (!edges && !Array.isArray(value.nodes)) return undefined;
  if (!edges && links !== undefined && links !== null) throw new InputError('the edges of the graph are not a list');
  const others = Object.values(value).filter((part) => part !== value.nodes && isObject(listOf(part)?.[0]));
  const { type } = isObject(value.options) ? value.options : {};
  const isMixed = type === 'mixed' && edges?.some((edge) => isObject(edge) && edge.undirected !== true);
  return {
    format: nodes?.some((node) => isObject(node) && 'key' in node) ? 'graphology JSON' : 'JSON',
    nodes,
    edges: edges ?? (others.length === 1 ? (others[0] as unknown[]) : []),
    isDirected: value.directed === true || type === 'directed' || isMixed,
    note: [value.attributes, value.graph].find(isObject)?.cutstream,
  };
}

/** A list, a frame of columns, or an object with a node under each id. */
function nodesOf(nodes: unknown): unknown[] | undefined {
  if (!isObject(nodes)) return listOf(nodes);
  const entries = Object.entries(nodes);
  if (entries.every(([, node]) => isObject(node)))
    return entries.map(([id, node]) => ({ ...(node as JsonObject), id }));
  const columns = entries.map(([name, cells]) => [name, listOf(cells) ?? []] as const);
  return columns[0][1].map((_, row) => Object.fromEntries(columns.map(([name, cells]) => [name, cells[row]])));
}

/** networkx's `adjacency_data` has a list of neighbours for each node, so an undirected edge is there twice. */
function adjacencyLinks(nodes: unknown[], adjacency: unknown[], isDirected: boolean): unknown[] {
  if (adjacency.length !== nodes.length || !adjacency.every((list) => listOf(list)?.every(isObject)))
    throw new InputError('"adjacency" must hold a list of neighbours for each node');
  const links = (adjacency as JsonObject[][]).flatMap((list, index) => {
    const node = nodes[index];
    return list.map(({ id, ...attributes }) => ({
      ...attributes,
      source: isObject(node) ? node.id : node,
      target: id,
    }));
  });
  return (isDirected ? undefined : oncePerPair(links, ({ weight }) => weight)) ?? links;
}

/** Half of the links, if each has a mirror image that agrees with it. */
function oncePerPair(links: Link[], compared: (attributes: JsonObject) => unknown = (all) => all): Link[] | undefined {
  const text = (end: unknown): string => (typeof end === 'string' ? end : JSON.stringify(end ?? null));
  const waiting = new Map<string, number>();
  const half = links.filter(({ source, target, ...attributes }) => {
    const [u, v] = [text(source), text(target)];
    const key = JSON.stringify([u < v ? [u, v] : [v, u], compared(attributes)]);
    const balance = (waiting.get(key) ?? 0) + (u === v ? 0 : u < v ? 1 : -1);
    if (balance === 0) waiting.delete(key);
    else waiting.set(key, balance);
    return u <= v;
  });
  return waiting.size === 0 ? half : undefined;
}

/** Cytoscape keeps each node or edge under `data`, in two lists or in one. */
function cytoscape({ elements, directed }: JsonObject): JsonGraph | undefined {
  const all = isObject(elements)
    ? [elements.nodes, elements.edges].flatMap((part) => listOf(part) ?? [])
    : listOf(elements);
  if (!all?.length || !all.every((element) => isObject(element) && isObject(element.data))) return undefined;
  const data = (all as { data: JsonObject }[]).map((element) => element.data);
  const isEdge = (element: JsonObject): boolean => 'source' in element && 'target' in element;
  const nodes = data.filter((element) => !isEdge(element));
  return { format: 'Cytoscape JSON', nodes, edges: data.filter(isEdge), isDirected: directed === true };
}

/** networkx's `tree_data`. */
function tree(root: JsonObject): JsonGraph | undefined {
  if (root.id === undefined || !listOf(root.children)?.every(isObject)) return undefined;
  const nodes = [root];
  const edges: Link[] = [];
  for (const parent of nodes) {
    for (const child of (listOf(parent.children) ?? []).filter(isObject)) {
      nodes.push(child);
      edges.push({ source: parent.id, target: child.id });
    }
  }
  return { format: 'JSON tree', nodes, edges };
}

/** The neighbours under each id: networkx's dictionaries of dictionaries and of lists, and pandas's adjacency frame. */
function neighbours(value: JsonObject): JsonGraph | undefined {
  const ids = Object.keys(value);
  const parts = Object.values(value);
  const isLists = parts.every((part) => listOf(part)?.every(isScalar));
  const isEntries = (part: unknown): boolean =>
    isObject(part) && Object.values(part).every((entry) => entry === null || isNumeric(entry) || isObject(entry));
  if (
    ids.length === 0 ||
    (!isLists && !parts.every(isEntries)) ||
    (ids.length < 50 && endsAmong(ids)?.kind === 'standard')
  )
    return undefined;
  const targets = parts.map((part) => listOf(part)?.map(String) ?? Object.keys(part as JsonObject));
  const known = targets.flat().filter((id) => Object.hasOwn(value, id)).length;
  const isRectangle = targets.every((list) => list.length === targets[0].length);
  // A frame's cells or row numbers may by chance be the names of its columns, but then some of them are not.
  const isClosed = known === ids.length * targets[0].length && (isLists || ids.length === targets[0].length);
  if (known === 0 || (isRectangle && ids.length > 1 && !isClosed && rowsOfFrame(value))) return undefined;
  const links = ids.flatMap((source, index) =>
    targets[index].flatMap((target) => linksOf(source, target, isLists ? {} : (parts[index] as JsonObject)[target])),
  );
  const half = oncePerPair(links);
  if (
    !half &&
    isRectangle &&
    ids.length <= 3 &&
    ids[0] === '0' &&
    links.some(({ source, target }) => source === target)
  )
    return undefined;
  const nodes = [...new Set([...ids, ...targets.flat()])];
  return { format: 'JSON adjacency', nodes, edges: half ?? links, isDirected: !half };
}

/** An entry is a weight, an edge's attributes, or those of parallel edges by their keys. */
function linksOf(source: string, target: string, entry: unknown): Link[] {
  if (!isObject(entry)) return entry === null || Number(entry) === 0 ? [] : [{ source, target, weight: entry }];
  const parallel = Object.values(entry);
  const edges = parallel.length > 0 && parallel.every(isObject) ? parallel : [entry];
  return edges.map((attributes) => ({ ...attributes, source, target }));
}
