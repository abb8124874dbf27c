import { InputError } from '@cutstream/core/primitives';
import { checkMemberCount, isObject, parseId, weightOfValue } from '../mapping';
import { quote } from '../source';
import { addLabel, asItem, BATCH_EVENTS, type Document, labelAmong } from './document';
import { isScalar, type JsonObject, listOf } from './json-frames';

/** Adds a list of ids as a hyperedge. An empty one crosses no cut, and the formats allow it. */
export function addHyperedge(document: Document, members: unknown, place: number, weight?: unknown): void {
  const { batch, options } = document;
  asItem(document, 'hyperedge', place, () => {
    const ids = listOf(members)?.map(parseId);
    if (!ids) throw new InputError('it is not a list of ids');
    if (ids.length === 0) return;
    checkMemberCount(ids.length);
    const isWeighted = weight !== undefined && options.weight !== 'none';
    const value = isWeighted ? weightOfValue(weight) : (options.defaultWeight ?? 1);
    const vertices = ids.map((id) => batch.ids.intern(id));
    if (vertices.length === 2) batch.push(vertices[0], vertices[1], value, NaN, undefined, place);
    else batch.pushHyperedge(vertices, value, NaN, undefined, place);
  });
}

/** The members under each hyperedge's name, as XGI and HyperNetX give them. */
export function memberListsIn(value: JsonObject): unknown[] | undefined {
  const lists = Object.values(isObject(value['edge-dict']) ? value['edge-dict'] : value);
  return lists.every((list) => listOf(list)?.every(isScalar)) && !('members' in value) ? lists : undefined;
}

/** The fields of a node, an edge or an incidence, with those of its `attrs`. */
function fieldsOf(item: unknown): JsonObject {
  if (!isObject(item)) throw new InputError('it is not an object');
  return { ...(isObject(item.attrs) && item.attrs), ...item };
}

/** The Hypergraph Interchange Format: a record for each membership, and optional ones for nodes and edges. */
export function* readHif(hif: JsonObject, document: Document): Generator<void, void> {
  const { batch, options, reading, statements } = document;
  const { weight: weightName = 'weight' } = options;
  const each = (list: string, noun: string, step: (fields: JsonObject) => void): void =>
    listOf(hif[list])?.forEach((item, index) => asItem(document, noun, index + 1, () => step(fieldsOf(item))));
  const members = new Map<string, string[]>();
  const weights = new Map<string, unknown>();
  const memberWeights = new Set<unknown>();
  each('nodes', 'node', (fields) => {
    batch.ids.intern(parseId(fields.node));
    addLabel(statements, parseId(fields.node), labelAmong(fields));
  });
  each('edges', 'edge', (fields) => {
    if (Object.hasOwn(fields, weightName)) weights.set(parseId(fields.edge), fields[weightName]);
  });
  each('incidences', 'incidence', (fields) => {
    const [edge, node] = [parseId(fields.edge), parseId(fields.node)];
    if (members.has(edge)) members.get(edge)!.push(node);
    else members.set(edge, [node]);
    if (memberWeights.size < 2) memberWeights.add(Number(fields.weight ?? 1));
  });

  const usesWeights = weights.size > 0 && weightName !== 'none';
  if (!usesWeights && options.weight !== undefined && weightName !== 'none')
    throw new InputError(`no edge has the attribute ${quote(weightName)} for --weight`);
  Object.assign(reading, { format: 'HIF', description: usesWeights ? `weight = ${quote(weightName)}` : 'no weights' });
  statements.isDirected = hif['network-type'] === 'directed';
  memberWeights.delete(1);
  if (memberWeights.size > 0)
    reading.warnings.push('The weights of incidences were ignored: a cut uses those of edges.');
  if (hif['network-type'] === 'asc')
    reading.warnings.push(
      'The file is a simplicial complex. Only the simplices that it lists were read, not their faces.',
    );
  let place = 0;
  for (const [edge, nodes] of members) {
    addHyperedge(document, nodes, ++place, weights.get(edge));
    if (usesWeights && !weights.has(edge) && options.defaultWeight === undefined)
      reading.unweighted = (reading.unweighted ?? 0) + 1;
    if (batch.count >= BATCH_EVENTS) yield;
  }
  yield;
}
