import { EventBatch } from '@cutstream/core/graph';
import { expect, it } from 'vitest';
import { batchOf, decodeRecords, listEvents } from '../../../../test/support/records';
import { type DecoderOptions, RecordDecoder } from './decoder';
import { StreamWatch } from './stream-watch';

it.each<[object, DecoderOptions, RegExp | undefined]>([
  [{ source: 'a', target: 'b', bytes: 5 }, {}, /counts as 1.*--weight bytes;/],
  [{ from: 'a', to: 'b', bytes_in: 5, bytes_out: 1 }, {}, /--source from --target to --weight bytes_in\+bytes_out\./],
  [{ ip_src: 'a', ip_dst: 'b', bytes: 5 }, { preset: 'zeek' }, /--preset pmacct/],
  [{ source: 'a', target: 'b', bytes: 5 }, { weight: 'byts' }, /spelling of --weight/],
  [{ source: 'a', target: 'b', bytes: 5 }, { weight: 'none' }, undefined],
  [{ source: 'a', target: 'b', bytes: 5, weight: 1 }, {}, undefined],
  [{ source: 'a', target: 'b', port: 5 }, {}, undefined],
])('the hint for %j under %j', (record, options, hint) => {
  expect(decodeRecords([record], options).report.hints).toEqual(hint ? [expect.stringMatching(hint)] : []);
});

/** Each batch goes to a new decoder, with only what a checkpoint keeps. */
function acrossRestarts(batches: Parameters<typeof batchOf>[0][], options: DecoderOptions) {
  const events = new EventBatch();
  let watch = new StreamWatch(options);
  for (const sent of batches) {
    new RecordDecoder(options).decode(batchOf(sent), events, () => expect.unreachable(), undefined, watch);
    watch = new StreamWatch(options, JSON.parse(JSON.stringify(watch.report())));
  }
  return { events: listEvents(events).map(([ids, weight, , op]) => [...ids, weight, op]), report: watch.report() };
}

it("keeps a log's header and its counts through a restart", () => {
  const { events, report } = acrossRestarts(
    [
      ['bytes action srcaddr dstaddr', '1 REJECT a b'],
      ['5 ACCEPT a b', '1 REJECT a b'],
    ],
    { preset: 'aws' },
  );
  expect([events, report.passedOver]).toEqual([[['a', 'b', 5, 'default']], { refused: 2 }]);
});

it("takes Debezium's tombstone for the delete, unless it follows that delete", () => {
  const key = (source: number) => ({ tombstone: JSON.stringify({ payload: { source, target: 9 } }) });
  const deletion = (source: number) => ({ op: 'd', before: { source, target: 9 } });
  const { events } = acrossRestarts(
    [
      [deletion(1), key(1), deletion(2)],
      [key(2), key(3)],
    ],
    { preset: 'debezium' },
  );
  expect(events).toEqual(['1', '2', '3'].map((source) => [source, '9', 0, 'delete']));
});

it('drops a hint when the flags change', () => {
  const { report } = decodeRecords([{ source: 'a', target: 'b', bytes: 5 }]);
  expect([{}, { weight: 'bytes' }].map((options) => new StreamWatch(options, report).report().hints.length)).toEqual([
    1, 0,
  ]);
});
