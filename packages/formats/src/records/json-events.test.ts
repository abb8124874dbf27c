import { describe, expect, it } from 'vitest';
import { decodeRecords, RECORD_TIME } from '../../../../test/support/records';
import { MAX_RECORD_BYTES } from './limits';
import { pairKey } from './pair-key';

const edge = (fields = {}) => ({ source: 'a', target: 'b', ...fields });
const AB = [['a', 'b'], 1, RECORD_TIME, 'default'];

describe('JSON records', () => {
  it('needs only the two ends, and falls back to the time of the record', () => {
    expect(decodeRecords([edge(), edge({ weight: 1.5, time: 1000, op: 'set' })]).events).toEqual([
      AB,
      [['a', 'b'], 1.5, 1000, 'set'],
    ]);
  });

  it.each(['', ',"note":[1.5]', ',"note":"[1.5,\\"x:2.5}"'])(
    'keeps the digits of numeric ids (extra fields: %j)',
    (extra) => {
      const { events } = decodeRecords([
        `{"source":9007199254740993,"target":18446744073709551615${extra}}`,
        `{"source": 7, "target": 1.10${extra}}`,
        `{"source":-9223372036854775807,"target":"007"${extra}}`,
      ]);
      expect(events.map(([ids]) => ids)).toEqual([
        ['9007199254740993', '18446744073709551615'],
        ['7', '1.10'],
        ['-9223372036854775807', '007'],
      ]);
    },
  );

  const one = JSON.stringify(edge());
  it.each([
    `${one}\r\n${one}\n`,
    `${one}${one}`,
    `[${one},${one}]`,
    `\ufeff ${JSON.stringify(edge(), null, 2)}\n${one}`,
  ])('reads several objects from %j', (text) =>
    expect(decodeRecords([text])).toMatchObject({ events: [AB, AB], origins: [0, 0], causes: [] }),
  );

  it('keeps the good events of a record, and rejects it once for the bad ones', () => {
    const { events, causes } = decodeRecords([[one, '{"source":"a', one, '{"source":"a"}', one].join('\n')]);
    expect(events).toEqual([AB, AB, AB]);
    expect(causes).toEqual([expect.stringMatching(/^event 2: not valid JSON.*2 of the record's 5 events/)]);
  });

  it('reads hyperedges', () => {
    const { events } = decodeRecords([{ members: ['a', 2, 'c'], weight: 3 }, edge({ members: [] })]);
    expect(events).toEqual([[['a', '2', 'c'], 3, RECORD_TIME, 'default'], AB]);
  });

  it.each([
    ['', /empty/],
    ['hello', /not a JSON object/],
    ['[1,2,3]', /must be an object/],
    ['[]', /must be an object/],
    [`${one},"weight":5}`, /stray text/],
    ['{"source":"a","target":"b",}', /not valid JSON/],
    ['{"source":01,"target":"b"}', /not valid JSON/],
    ['{"source":"a","target":"b",1.5:2}', /not valid JSON/],
    [Buffer.from('{"source":"\xe9","target":"b"}', 'latin1'), /not UTF-8/],
    [Buffer.from(`\ufeff${one}\n`, 'utf16le').swap16(), /UTF-16/],
    [Buffer.from(one, 'utf16le'), /UTF-16/],
    [{ src: 'a', target: 'b' }, /no "source".*--source/],
    [edge({ source: '' }), /empty/],
    [edge({ source: true }), /text or a number/],
    [edge({ source: '\ud800' }), /not valid Unicode/],
    [edge({ source: 'x'.repeat(4097) }), /4097 bytes/],
    [edge({ source: 'é'.repeat(2049) }), /4098 bytes/],
    [edge({ weight: -1 }), /negative/],
    [edge({ weight: 'NaN' }), /not a number/],
    [edge({ weight: '' }), /not a number/],
    [edge({ weight: '0x10' }), /not a number/],
    [edge({ weight: NaN }), /null/],
    ['{"source":"a","target":"b","weight":1e999}', /infinite/],
    [edge({ time: 'yesterday' }), /neither an epoch number nor ISO/],
    [edge({ time: 1.7e18 }), /--time-unit/],
    [edge({ op: 'remove' }), /add, set or delete/],
    [{ members: [] }, /no members/],
    [{ members: 'a,b' }, /list of ids/],
    [{ members: Array(100_001).fill('a') }, /more than 100000 members/],
    [`{"source":"a","target":"b","x":${'['.repeat(1e6)}${']'.repeat(1e6)}}`, /deeper than 64/],
    [`${one}\n${'{]\n'.repeat(1e6)}`, /over 1000 bad events/],
    [' '.repeat(MAX_RECORD_BYTES) + one, /the limit is/],
  ])('rejects bad record %#, and reads on', (record, cause) => {
    expect(decodeRecords([record, edge()])).toMatchObject({
      events: [AB],
      origins: [1],
      rejected: [0],
      causes: [expect.stringMatching(cause)],
    });
  });
});

describe('field mapping', () => {
  it('follows dotted paths and fallbacks, with numeric strings and a default weight', () => {
    const options = { source: 'from.name,from.ip', target: 'id.resp_h', weight: 'n', time: 'at', defaultWeight: 9 };
    const { events } = decodeRecords(
      [
        { from: { name: 'a', ip: '1' }, id: { resp_h: 'b' }, n: '2.5', at: '1700000000' },
        { from: { name: '', ip: '1' }, 'id.resp_h': 'b', n: null },
      ],
      options,
    );
    expect(events).toEqual([
      [['a', 'b'], 2.5, 1.7e12, 'default'],
      [['1', 'b'], 9, RECORD_TIME, 'default'],
    ]);
  });

  it('takes positions in a list or an object', () => {
    const { events } = decodeRecords([[4, 'a', 'b'], { w: 4, x: 'a', y: 'b' }, [[4, 'a', 'b']]], {
      source: '2',
      target: '3',
      weight: '1',
    });
    expect(events).toEqual(Array(3).fill([['a', 'b'], 4, RECORD_TIME, 'default']));
  });

  it('finds a name in another letter case, and never an inherited one', () => {
    expect(decodeRecords([{ Source: 'a', TARGET: 'b', Weight: 2 }]).events[0].slice(0, 2)).toEqual([['a', 'b'], 2]);
    expect(decodeRecords([edge()], { source: 'constructor.name' }).rejected).toEqual([0]);
  });

  it('lets a unit be forced', () => {
    expect(decodeRecords([edge({ time: 1000 })], { timeUnit: 's' }).events[0][2]).toBe(1e6);
    expect(decodeRecords([edge({ at: 1000 })], { time: 'at', timeUnit: 'ms' }).events[0][2]).toBe(1000);
  });
});

describe('tombstones', () => {
  it('gives both orders of a pair one key', () => {
    expect(String(pairKey('b', 'a"'))).toBe('["a\\"","b"]');
    expect(pairKey('\u{1f600}', '\uff5e')).toEqual(Buffer.from('["\uff5e","\u{1f600}"]'));
  });

  it.each([pairKey('b', 'a'), '{"source":"a","target":"b"}', 'a\tb'])('deletes the pair named by %s', (tombstone) => {
    expect(decodeRecords([{ tombstone }]).events).toEqual([[['a', 'b'], 0, RECORD_TIME, 'delete']]);
  });

  it.each([null, 'a', '["a"]', 'a\tb\tc', '["a",""]'])('rejects the key %j', (tombstone) => {
    expect(decodeRecords([{ tombstone }])).toMatchObject({ events: [], rejected: [0] });
  });
});
