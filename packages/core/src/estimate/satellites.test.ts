import { expect, it } from 'vitest';
import { PairTable, weightedDegrees } from '../graph';
import { peel } from '../merge/peel';
import { seededRandom } from '../primitives';
import { densityFor, exactSample } from '../sample';
import { DEFAULT_SETTINGS } from '../settings';
import { numberedIds } from '../testing';
import { Satellites } from './satellites';
import { estimateStructure } from './structure';

const [SERVERS, VERTICES] = [8, 32_000];

/** Clients of one to four servers. Those of servers 0 to 3 and of 4 to 7 are apart, but for a few light edges. */
function traffic() {
  const [table, random] = [new PairTable(), seededRandom(1)];
  for (let server = 0; server < SERVERS; server++) {
    for (let client = SERVERS; client < VERTICES; client++) {
      const isOwn = client % 2 === server >> 2;
      if (isOwn && ((client >> 1) % 4 === server % 4 || random() < 0.2)) table.add(server, client, 1000 ** random());
      else if (!isOwn && random() < 1e-4) table.add(server, client, 1);
    }
  }
  const graph = table.graph(VERTICES);
  return { graph, degrees: weightedDegrees(graph), ids: numberedIds(VERTICES) };
}

const { graph, degrees, ids } = traffic();

it('bounds connectivity from below, and closely, with the satellites set aside', () => {
  expect(Satellites.of(graph)!.inner.vertexCount).toBe(SERVERS);
  const { hierarchy } = estimateStructure({ graph, degrees, hashes: ids.hashes }, 'connectivity');
  const side = (vertex: number) => (vertex < SERVERS ? vertex >> 2 : vertex % 2);
  const crossing = [...graph.weights.keys()].filter((edge) => side(graph.sources[edge]) !== side(graph.targets[edge]));
  const shares = Array.from(graph.weights, (_, edge) => {
    const [server, client] = [graph.sources[edge], graph.targets[edge]];
    const bound = Math.min(degrees[client], side(server) === side(client) ? Infinity : crossing.length);
    return hierarchy.level(server, client) / bound;
  });
  expect(crossing.length).toBeGreaterThan(3);
  expect(shares.filter((share) => share > 1 || share < 0.25)).toEqual([]);
});

it('peels the clients whose edges are all certain, and puts them back as they were', () => {
  const sample = exactSample(graph);
  const peeled = peel({ settings: DEFAULT_SETTINGS, ids, sample, degrees }, densityFor(0.2, VERTICES))!;
  const { core } = peeled;
  expect(core.ids.size).toBeLessThan(VERTICES / 5);
  expect(core.degrees).toEqual(weightedDegrees(core.sample));
  expect(core.ids.find('7')).toBe(7);
  const whole = peeled.restore({ ids: core.ids, graph: core.sample, bound: { error: 0, guarantee: 'exact' } }).graph;
  const rows = ({ sources, targets, weights }) => Array.from(weights, (w, e) => `${sources[e]} ${targets[e]} ${w}`);
  expect(rows(whole).sort()).toEqual(rows(graph).sort());
  expect(whole.sources).toEqual(graph.sources);
});
