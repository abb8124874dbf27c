import { afterEach, describe, expect, test, vi } from 'vitest';
import * as library from './index';

// eslint-disable-next-line @typescript-eslint/no-explicit-any -- These tests pass what the types forbid.
const { bottlenecks, cutValue, expansion, minCut, sparsify, readGraph, StreamingSparsifier, ...rest } = library as any;

const PATH = [
  ['a', 'b', 2],
  ['b', 'c', 3],
];

describe('a mistake that a released program could make gives one warning', () => {
  const emit = vi.spyOn(process, 'emitWarning').mockImplementation(() => undefined);
  afterEach(() => emit.mockClear());

  test.each<[() => unknown, string]>([
    [() => minCut(PATH, { source: 'a' }), 'minCut has no option "source", and ignores it. Did you mean "from"?'],
    [() => minCut(PATH, 'a', 'c'), 'as one object'],
    [() => sparsify(PATH, { eps: 0.05 }), 'Did you mean "epsilon"?'],
    [() => sparsify(PATH, { max_edges: 5 }), 'Did you mean "maxEdges"?'],
    [() => sparsify(PATH, { certify: 'false' }), 'true or false, not a string'],
    [() => sparsify([{ source: 'a', target: 'b', capacity: 7 }]), '"capacity" and no "weight"'],
    [() => sparsify([{ source: 'a', target: 'b', weight: 1, op: 'delete' }]), '"op", which is ignored'],
    [() => sparsify({ edges: PATH, hyperEdges: [] }), 'Did you mean "hyperedges"?'],
    [() => cutValue(PATH, { ids: ['a'], prefix: ['b'] }), 'Did you mean "prefixes"?'],
    [() => bottlenecks(PATH, { colour: 1 }), 'It knows count, minSize'],
    [() => expansion(PATH, { setps: 1 }), 'Did you mean "steps"?'],
    [() => new StreamingSparsifier({ rollup: 100 }), 'Did you mean "rollUp"?'],
    [() => readGraph(Buffer.from('a b\n'), { wieght: 'bytes' }), 'Did you mean "weight"?'],
    [
      () => rest.fromGraphology({ nodes: [], edges: [{ source: 1, target: 2, attributes: { bytes: 9 } }] }),
      '{weight: "bytes"}',
    ],
  ])('%s', async (call, text) => {
    await call();
    await call();
    expect(emit.mock.calls).toEqual([[expect.stringContaining(text), 'CutstreamWarning']]);
  });

  test('and right use gives none', async () => {
    const graph = await readGraph(Buffer.from('a b 1\nb c 2\n'), { groups: { a: 'first' } });
    minCut(sparsify(graph, { guarantee: 'proven', seed: undefined }), { from: 'first', to: 'c' });
    sparsify(rest.strengths(graph));
    expect(emit).not.toHaveBeenCalled();
  });
});

test.each<[() => unknown, string]>([
  [() => sparsify(null), 'BAD_INPUT'],
  [() => sparsify([{ from: 'a', to: 'b' }]), 'BAD_INPUT'],
  [() => sparsify({ edges: PATH, vertices: 3 }), 'BAD_INPUT'],
  [() => minCut({ edges: PATH, error: -0.1 }), 'BAD_INPUT'],
  [() => minCut({ edges: PATH, error: NaN }), 'BAD_INPUT'],
  [() => rest.fromGraphology({}), 'BAD_INPUT'],
  [() => rest.medianCoreset([null]), 'BAD_INPUT'],
  [() => rest.verify(PATH), 'BAD_INPUT'],
  [() => rest.changes(PATH, 7), 'BAD_INPUT'],
  [() => sparsify(PATH, null), 'BAD_OPTION'],
  [() => sparsify(PATH, { epsilon: 'small' }), 'BAD_OPTION'],
  [() => sparsify(PATH, { epsilon: 2 }), 'BAD_OPTION'],
  [() => sparsify(PATH, { rollUp: 0 }), 'BAD_OPTION'],
  [() => sparsify(PATH, { groups: 'plan.csv' }), 'BAD_OPTION'],
  [() => sparsify(PATH, { byGroup: true }), 'BAD_OPTION'],
  [() => cutValue(PATH, { prefixes: '12' }), 'BAD_OPTION'],
  [() => minCut(PATH, { from: 'a' }), 'BAD_OPTION'],
  [() => rest.expanderSeeds(3, { random: 'x' }), 'BAD_OPTION'],
  [() => readGraph(new URL('file:///flows.csv')), 'BAD_OPTION'],
  [() => readGraph(Buffer.from('a b\n'), { format: 'xls' }), 'BAD_OPTION'],
  [() => rest.writeGraph(undefined, PATH), 'BAD_OPTION'],
  [() => rest.follow('not a URL').next(), 'BAD_OPTION'],
  [() => new StreamingSparsifier().merge({}), 'BAD_OPTION'],
  [() => StreamingSparsifier.deserialize('text'), 'BAD_OPTION'],
  [() => StreamingSparsifier.deserialize(new Uint8Array(40)), 'BAD_STATE'],
  [() => new rest.SparsifierFollower().push('{"format":1}'), 'BAD_STATE'],
  [() => minCut({ edges: PATH, folding: { version: 9 } }), 'BAD_STATE'],
  [() => readGraph('no-such-file.csv'), 'BAD_FILE'],
  [() => cutValue(PATH, ['z']), 'UNKNOWN_VERTEX'],
  [() => cutValue({ edges: PATH, labels: { a: 'x', c: 'x' } }, ['x']), 'AMBIGUOUS_LABEL'],
  [() => new StreamingSparsifier().add('a', 'b', 1e308), 'LIMIT_EXCEEDED'],
])('%s throws an InputError with the code %s', async (call, code) => {
  const error = await Promise.resolve()
    .then(call)
    .catch((thrown) => thrown);
  expect(error).toBeInstanceOf(library.InputError);
  expect(error.code).toBe(code);
});

describe('labels and groups', () => {
  const edges = [
    ['10.1.0.1', '10.1.0.2', 1],
    ['10.1.0.1', 'n0', 4],
    ['10.1.0.2', 'n0', 2],
    ['n0', '10.2.0.1', 9],
    ['10.2.0.1', '10.2.0.2', 1],
  ];
  const groups = { '10.1.0.0/16': 'berlin', '10.2.0.0/16': 'paris', '10.3.0.0/16': 'rome' };
  const graph = { edges, labels: { n0: 'core', '10.2.0.2': 'n0' }, groups };

  test('name sides and ends, after ids, and show in answers', () => {
    expect(cutValue(graph, ['berlin']).value).toBe(6);
    expect(cutValue(graph, ['n0']).value).toBe(15);
    expect(cutValue(graph, ['paris'], { other: ['core'] }).value).toBe(9);
    expect(cutValue(graph, ['rome'])).toMatchObject({ value: 0, sideSize: 0 });
    expect(minCut(graph, { from: 'berlin', to: 'paris' })).toMatchObject({
      value: 6,
      side: ['10.1.0.1', '10.1.0.2'],
      labels: { '10.1.0.1': 'berlin', '10.1.0.2': 'berlin', n0: 'core' },
    });
    expect(() => minCut(graph, { from: 'rome', to: 'paris' })).toThrow('no vertex in "rome"');
    expect(() => minCut(graph, { from: '10.2.0.1', to: 'paris' })).toThrow('both hold "10.2.0.1"');
    expect(() => cutValue(edges, ['n0'], { groups: { '10.1.0.1': 'n0' } })).toThrow('Rename the group');
  });

  test('can be the vertices, of a program and of a file', async () => {
    const grouped = [
      { source: 'berlin', target: 'n0', weight: 6 },
      { source: 'n0', target: 'paris', weight: 9 },
    ];
    expect(sparsify(edges, { groups, byGroup: true }).edges).toEqual(grouped);
    const table = await rest.readGroups(Buffer.from(Object.entries(groups).join('\n')));
    const read = await readGraph(Buffer.from(edges.join('\n')), { groups: table, byGroup: true });
    expect(read.edges).toEqual(grouped);
  });
});
