import { readFileSync } from 'node:fs';
import { crc32 } from 'node:zlib';
import { EventBatch } from '@cutstream/core/graph';
import { mergeSummaries, structureOf } from '@cutstream/core/merge';
import { PartitionState, type Summary } from '@cutstream/core/partition';
import { seededRandom } from '@cutstream/core/primitives';
import { cliques, failOnReject, feed, graphOf, newPartitions } from '@cutstream/core/testing';
import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { decodeAdvice, encodeAdvice } from './advice';
import { changedRuns } from './changed-runs';
import { decodeSummary, encodeSummary, FrameEncoder, SummaryReplica } from './codec';

const fixture = (name: string) => readFileSync(new URL(`fixtures/${name}`, import.meta.url));
const header = newPartitions(1)[0].summary().header;
const plain = ({ sections }: Summary) =>
  Object.entries(sections).map(([name, bytes]) => [name, Buffer.from(bytes).toString('hex')]);

describe('frames', () => {
  it('rebuild every summary, whatever changes between two', () => {
    const edit = fc.tuple(
      fc.constantFrom('a', 'b', 'live/c'),
      fc.nat(5000),
      fc.array(fc.nat(), { maxLength: 20 }),
      fc.nat(9),
    );
    const property = fc.property(fc.array(edit, { maxLength: 30 }), (edits) => {
      const summary: Summary = { header, sections: {} };
      const [encoder, replica, lean] = [
        new FrameEncoder(),
        new SummaryReplica(),
        new SummaryReplica({ restorable: false }),
      ];
      for (const [name, length, places, kind] of edits) {
        const bytes = new Uint8Array(kind < 4 ? length : (summary.sections[name]?.length ?? length));
        bytes.set(summary.sections[name]?.subarray(0, bytes.length) ?? []);
        for (const place of places) bytes[place % bytes.length] = place >> 8;
        summary.sections[name] = bytes;
        if (kind === 0) delete summary.sections[name];
        const frame = encoder.next(summary);
        for (const one of [replica, lean]) one.apply(frame);
        expect(plain(replica.summary())).toEqual(plain(summary));
        expect(plain(lean.summary())).toEqual(plain(summary).filter(([section]) => section !== 'live/c'));
      }
    });
    fc.assert(property, { seed: 1, numRuns: 100 });
  });

  it.each(['flow', 'topology'] as const)('follow the change and not the size, in %s mode', (mode) => {
    const [partition] = newPartitions(1, { mode });
    const encoder = new FrameEncoder();
    feed([partition], cliques(1, 600));
    const base = encoder.next(partition.summary());
    const random = seededRandom(1);
    feed(
      [partition],
      graphOf(
        600,
        Array.from({ length: 100 }, () => [Math.floor(600 * random()), Math.floor(600 * random()), 1.1]),
      ),
    );
    const patch = encoder.next(partition.summary());
    expect([base.sequence, patch.sequence]).toEqual([0, 1]);
    expect(patch.bytes.length).toBeLessThan(base.bytes.length / 100);
  });

  it('find a change beyond 2 GiB', () => {
    // Pages that are never written take no memory.
    const [previous, current] = [new Uint8Array(2 ** 31 + 16), new Uint8Array(2 ** 31 + 16)];
    current[2 ** 31 + 5] = 1;
    expect(changedRuns(previous, current)).toEqual([2 ** 31 + 4, 2 ** 31 + 8]);
  });

  it('refuse damage, a missing patch and a later format', () => {
    const summary = { header, sections: { a: new Uint8Array(4000) } };
    const encoder = new FrameEncoder();
    const [base, , third] = [0, 1, 2].map(() => encoder.next(summary));
    for (let at = 0; at < base.bytes.length; at += 37) {
      expect(() => decodeSummary(base.bytes.map((byte, i) => (i === at ? byte ^ 1 : byte)))).toThrow('corrupt');
      expect(() => decodeSummary(base.bytes.subarray(0, at))).toThrow('corrupt');
    }
    const replica = new SummaryReplica();
    replica.apply(base);
    expect(() => replica.apply(third)).toThrow('the frame before patch 2 is missing');
    const later = Buffer.from(encodeSummary(summary));
    later.writeUInt32LE(3, 4);
    later.writeUInt32LE(crc32(later.subarray(0, -4)), later.length - 4);
    expect(() => decodeSummary(later)).toThrow('format version 3');
  });
});

it('advice keeps the structure that it was made from', () => {
  const partitions = newPartitions(1);
  feed(partitions, cliques(3, 20, 5, 0.05));
  const merged = mergeSummaries([partitions[0].summary()]);
  const whole = { ids: merged.ids, structure: structureOf(merged), partitionCount: 4 };
  const decoded = decodeAdvice(encodeAdvice({ whole })).whole;
  expect(decoded?.structure).toEqual(whole.structure);
  expect(decoded?.ids.names()).toEqual(merged.ids.names());
  expect(decodeAdvice(encodeAdvice({ head: -3 }))).toEqual({ head: -3 });
});

// Each pair of fixtures holds a triangle 0-1-2 of weights 1, 2 and 4, and then the edge 2-3 of weight 8 as a patch.
describe('format version 1', () => {
  it.each(['flow', 'window', 'topology'])('opens a stored %s summary, which then takes more events', (mode) => {
    const replica = new SummaryReplica();
    for (const kind of ['base', 'patch']) replica.apply({ bytes: fixture(`v1-${mode}.${kind}`) });
    const partition = PartitionState.restore(replica.summary(), replica.summary().header.settings);
    feed([partition], graphOf(5, [[0, 4, 16]]), 2500);
    const merged = mergeSummaries([partition.summary()]);
    expect(merged).toMatchObject({ events: 5, rejected: 1, totalWeight: 31 });
    expect([...merged.degrees]).toEqual([21, 3, 14, 8, 16]);
    expect([...merged.sample.weights].sort((a, b) => a - b)).toEqual([1, 2, 4, 8, 16]);

    // The audit cuts rest on a hash of the ids, so this also pins that hash.
    const fresh = newPartitions(1, partition.settings);
    feed(fresh, merged.sample, 2500);
    expect(merged.audit).toEqual(mergeSummaries([fresh[0].summary()]).audit);
  });

  it('folds when it is restored under a roll-up', () => {
    const summary = decodeSummary(fixture('v1-flow.base'));
    const partition = PartitionState.restore(summary, { ...summary.header.settings, watch: [], rollUp: 2 });
    const { ids, totalWeight, folding } = mergeSummaries([partition.summary()]);
    expect([ids.names(), totalWeight]).toEqual([['2', '*'], 7]);
    expect(folding?.vertices).toEqual([{ id: '*', missed: 0, volume: 8, inside: 1 }]);
  });

  it('opens stored advice', () => {
    const { whole } = decodeAdvice(fixture('v1.advice'));
    expect(whole?.ids.names()).toEqual(['0', '1', '2', '3']);
    expect([whole?.partitionCount, whole?.structure.hierarchy.level(2, 3)]).toEqual([4, 8]);
  });
});

// With a roll-up to 4 and 10.0.4.0/22 watched, 10.0.0.1 to 10.0.99.1 each send 1 to gw. In the patch, 10.0.0.1 sends 500.
describe('format version 2', () => {
  it.each(['flow', 'window'])('opens a stored %s summary with a roll-up, which then takes more events', (mode) => {
    const replica = new SummaryReplica();
    for (const kind of ['base', 'patch']) replica.apply({ bytes: fixture(`v2-${mode}.${kind}`) });
    const partition = PartitionState.restore(replica.summary(), replica.summary().header.settings);
    const batch = new EventBatch();
    batch.push(batch.ids.intern('10.0.5.9'), batch.ids.intern('gw'), 2, 2500);
    partition.apply(batch, Date.now(), failOnReject);
    const { ids, degrees, folding, events, totalWeight, audit } = mergeSummaries([partition.summary()]);
    expect([events, totalWeight, audit.at(-1), ids.size]).toEqual([102, 602, 6, 4]);
    expect(['gw', '10.0.0.1', '10.0.4.0/22'].map((id) => degrees[ids.find(id)])).toEqual([602, 500, 6]);
    expect(folding?.vertices.find(({ id }) => id === '10.0.0.1')?.missed).toBeGreaterThanOrEqual(1);
  });
});
