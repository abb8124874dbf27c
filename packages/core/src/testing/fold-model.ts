import fc from 'fast-check';
import { parseNetwork } from '../vertices';
import type { VertexGroup } from '../settings';

/** An event of a plain model: two or more ids, and a weight. */
export interface ModelEvent {
  ends: string[];
  weight: number;
}

const few = (...values: (string | number)[]): fc.Arbitrary<string> => fc.constantFrom(...values.map(String));
const joined = (...parts: fc.Arbitrary<string>[]): fc.Arbitrary<string> =>
  fc.tuple(...parts).map((all) => all.join(''));

const ipv4 = joined(
  few('10.', '10.', '101.', '200.'),
  few('0.', '1.', '17.'),
  few('0.', '2.', '3.', '77.'),
  few(0, 1, 2, 17, 19, 200),
);
const ipv6 = joined(few('2001:db8:', 'fd00:0:'), few('', '0:', '1:', 'a0:'), few(':', ':5:'), few(1, 2, 'ff', 1234));
const name = joined(few('shop/', 'sh', 'db-', '', '10.1.'), few('cart-', 'pay.', 'é', ''), few('a', 'b', 'c/', 'x7'));
const oddId = few(
  ...'10.1.2.0/24 10.1.0.0/22 10.1.2.3/24 010.1.2.1 10.0.0.0/8 10.1.2.1/32 FD00::1 fd00::1%eth0 fd00::/16'.split(' '),
  ...'::ffff:10.1.2.1 shop/* sh* * 10.1.2.1:443'.split(' '),
);

/** Ids that share many prefixes. With `odd`, some are networks, prefixes or unusual spellings. */
function modelIds(odd: boolean): fc.Arbitrary<string> {
  return odd ? fc.oneof(ipv4, ipv4, ipv4, ipv6, name, oddId) : fc.oneof(ipv4, ipv4, ipv4, ipv6, name);
}

export function modelEvents(odd: boolean, maxLength: number): fc.Arbitrary<ModelEvent[]> {
  const id = modelIds(odd);
  const ends = fc.oneof(
    { arbitrary: fc.tuple(id, id), weight: 9 },
    { arbitrary: fc.array(id, { minLength: 3, maxLength: 5 }), weight: 1 },
  );
  return fc.array(fc.record({ ends, weight: fc.constantFrom(0, 1, 1, 1, 2, 3, 10, 100) }), { maxLength, size: 'max' });
}

const cidr = fc.oneof(
  joined(ipv4, few('/0', '/7', '/8', '/15', '/16', '/22', '/24', '/28', '/30', '/32', '')),
  joined(ipv6, few('/0', '/16', '/32', '/47', '/64', '/80', '/120', '/128')),
);
const prefixes = 'shop/ shop/cart- sh s db db- 10. 10.1 10.1. 10.0. 1 10.1.2.1 fd'.split(' ');

/** Groups of ids that are no prefixes, with prefixes and networks. */
export const modelGroups: fc.Arbitrary<VertexGroup> = fc.record({
  ids: fc.array(modelIds(false), { maxLength: 2 }),
  prefixes: fc.array(few(...prefixes), { maxLength: 1 }),
  cidrs: fc.array(cidr, { maxLength: 1 }),
});

/** The weight of the events with ends on both sides. */
export function modelCut(events: ModelEvent[], isInside: (id: string) => boolean): number {
  const crosses = ({ ends }: ModelEvent): boolean => ends.some((id) => isInside(id) !== isInside(ends[0]));
  return events.reduce((sum, event) => sum + (crosses(event) ? event.weight : 0), 0);
}

export function modelWeight(events: ModelEvent[]): number {
  return events.reduce((sum, { ends, weight }) => sum + (new Set(ends).size > 1 ? weight : 0), 0);
}

/** The id's own vertex, or else the folded one with the longest match. Written apart from the code under test. */
export function nearestVertex(id: string, vertices: string[], folded: (vertex: string) => boolean): string | undefined {
  if (vertices.includes(id)) return id;
  const bitsOf = (text: string): string | undefined => {
    const network = parseNetwork(text);
    const bits = network && [...network.address].map((byte) => byte.toString(2).padStart(8, '0')).join('');
    return bits && `${bits.length}:${bits.slice(0, network.prefixLength)}`;
  };
  const matchLength = (vertex: string): number => {
    if (vertex === '*') return 0;
    const [own, other] = vertex.endsWith('*')
      ? [bitsOf(id) ? '' : id, vertex.slice(0, -1)]
      : [bitsOf(id), bitsOf(vertex)];
    return other !== undefined && own?.startsWith(other) ? other.length : -1;
  };
  return vertices
    .filter((vertex) => folded(vertex) && matchLength(vertex) >= 0)
    .sort((a, b) => matchLength(b) - matchLength(a))[0];
}
