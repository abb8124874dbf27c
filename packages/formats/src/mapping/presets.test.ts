import { expect, it } from 'vitest';
import { decodeRecords } from '../../../../test/support/records';

const TIME = 1700000000999;

it('goflow2: scales bytes by the sampling rate, and keeps nanoseconds from rounding up', () => {
  const flow = (rate: number) =>
    `{"type":"SFLOW_5","sampling_rate":${rate},"time_flow_end_ns":1700000000999999999,"bytes":60,` +
    '"src_addr":"192.0.2.1","dst_addr":"2001:db8::1"}';
  expect(decodeRecords([flow(512), flow(0)], { preset: 'goflow2' }).events).toEqual([
    [['192.0.2.1', '2001:db8::1'], 60 * 512, TIME, 'default'],
    [['192.0.2.1', '2001:db8::1'], 60, TIME, 'default'],
  ]);
});

it('goflow2: scales packets too, and takes the time of receipt when a flow has none', () => {
  const flow = { src_addr: 'a', dst_addr: 'b', packets: 2, sampling_rate: 10, time_flow_end_ns: 0 };
  const { events } = decodeRecords([{ ...flow, time_received_ns: 17e17 }], { preset: 'goflow2', weight: 'packets' });
  expect(events).toEqual([[['a', 'b'], 20, 17e11, 'default']]);
});

it('pmacct: reads several flows a message and both kinds of stamp, and passes over purge markers', () => {
  const flow = (stamp_updated: string) =>
    JSON.stringify({ event_type: 'purge', ip_src: '192.0.2.1', ip_dst: '192.0.2.2', stamp_updated, bytes: 90 });
  const sent = [
    { event_type: 'purge_init', writer_id: 'kafka/1' },
    `${flow('2023-11-14 22:13:20')}\n${flow('1700000000')}`,
    { event_type: 'purge_close', purged_entries: 2 },
  ];
  expect(decodeRecords(sent, { preset: 'pmacct' })).toMatchObject({
    events: Array(2).fill([['192.0.2.1', '192.0.2.2'], 90, 17e11, 'default']),
    causes: [],
  });
});

it('hubble: prefers the pod to the address, and passes over notices', () => {
  const flow = {
    time: '2023-11-14T22:13:20.999123456Z',
    IP: { source: '10.0.0.1', destination: '198.51.100.7' },
    source: { namespace: 'shop', pod_name: 'cart-0' },
    destination: { labels: ['reserved:world'] },
  };
  expect(decodeRecords([{ flow }, flow, { lost_events: {} }], { preset: 'hubble' })).toMatchObject({
    events: Array(2).fill([['cart-0', '198.51.100.7'], 1, TIME, 'default']),
    causes: [],
  });
});

it('netobserv: prefers the name to the address, and reads missing bytes as 0', () => {
  const flow = { SrcK8S_Name: 'cart-0', SrcAddr: '10.0.0.1', DstAddr: '10.0.0.2', TimeFlowEndMs: TIME };
  expect(decodeRecords([{ ...flow, Bytes: 70 }, flow], { preset: 'netobserv' }).events).toEqual([
    [['cart-0', '10.0.0.2'], 70, TIME, 'default'],
    [['cart-0', '10.0.0.2'], 0, TIME, 'default'],
  ]);
});

const link = (a: number, b: number, mbps: number) => ({ a, b, mbps });
const change = (op: string, before: unknown, after: unknown) => ({ op, before, after, source: { ts_ms: TIME } });

it.each([
  { source: 'a', target: 'b', weight: 'mbps' },
  { source: 'after.a', target: 'after.b,before.b', weight: 'payload.after.mbps' },
])('debezium: follows a table of links, given %j', (columns) => {
  const sent = [
    change('r', null, link(1, 2, 10)),
    { schema: {}, payload: change('u', null, link(1, 2, 40)) },
    change('u', link(1, 2, 40), link(1, 3, 40)),
    change('d', link(1, 3, 40), null),
    { tombstone: '{"id":1}' },
    { schema: null, payload: null },
    change('m', null, null),
    change('t', null, null),
  ];
  expect(decodeRecords(sent, { preset: 'debezium', ...columns })).toMatchObject({
    events: [
      [['1', '2'], 10, TIME, 'default'],
      [['1', '2'], 40, TIME, 'set'],
      [['1', '2'], 0, TIME, 'delete'],
      [['1', '3'], 40, TIME, 'set'],
      [['1', '3'], 0, TIME, 'delete'],
    ],
    causes: [expect.stringMatching(/truncated/)],
  });
});
