import { describe, expect, test } from 'vitest';
import { decodeRecords } from '../../../../test/support/records';
import type { PresetName } from '../mapping';
import type { ReadOptions } from '../source';
import { edgesOf } from '../testing';
import { readEvents } from './read-events';
import { readGraph } from './read-graph';

// Every log here has 300 between A and B, and 50 between A and C, at one time.
const [A, B, C] = ['192.0.2.1', '192.0.2.2', '2001:db8::3'];
const EDGES = [
  [A, B, 300],
  [A, C, 50],
];
const SECONDS = 1382361779;
const ISO = '2013-10-21T13:22:59Z';

const lines = (...rows: unknown[]) =>
  rows.map((row) => `${typeof row === 'string' ? row : JSON.stringify(row)}\n`).join('');
const tabs = (text: string) => text.replaceAll(' ', '\t');
const bothWays = <T>(row: (source: string, target: string, sent: number, received: number) => T) => [
  row(A, B, 100, 200),
  row(A, C, 50, 0),
];
const oneWay = <T>(row: (source: string, target: string, bytes: number) => T) => [
  row(A, B, 100),
  row(B, A, 200),
  row(A, C, 50),
];

const aws = (source: string, target: string, bytes: number, action = 'ACCEPT') =>
  `2 000000000000 eni-1 ${source} ${target} 40000 443 6 2 ${bytes} ${SECONDS - 60} ${SECONDS} ${action} OK`;
const AWS = [
  `2 000000000000 eni-1 - - - - - - - ${SECONDS} ${SECONDS} - NODATA`,
  ...oneWay(aws),
  aws(B, C, 40, 'REJECT'),
];
const AWS_PASSED = { notFlow: 1, refused: 1 };
const netobserv = (source: string, target: string, Bytes: number, FlowDirection: number, DstK8S_Type?: string) => ({
  ...{ SrcAddr: source, DstAddr: target, Bytes, Sampling: 50, FlowDirection, TimeFlowEndMs: 1000 * SECONDS },
  ...(DstK8S_Type && { DstK8S_Type, DstK8S_OwnerName: 'cart' }),
});
const gcp = (src_ip: string, dest_ip: string, bytes: number, reporter = 'SRC', isMachine = true) => ({
  jsonPayload: {
    connection: { src_ip, dest_ip },
    bytes_sent: `${bytes}`,
    end_time: ISO,
    reporter,
    ...(isMachine && { src_instance: { vm_name: 'a' } }),
  },
  timestamp: '2020-01-01T00:00:00Z',
});
const eve =
  (event_type: string) => (src_ip: string, dest_ip: string, bytes_toserver: number, bytes_toclient: number) => ({
    ...{ timestamp: '2013-10-21T15:22:59.000000+0200', flow_id: 1, event_type, src_ip, dest_ip },
    flow: { bytes_toserver, bytes_toclient },
  });

const LOGS: [string, PresetName, string, object?][] = [
  [
    'TSV with its own columns',
    'zeek',
    lines(
      '#separator \\x09',
      tabs('#fields node ts id.orig_h id.resp_h orig_bytes resp_bytes'),
      tabs('#types string time addr addr count count'),
      ...bothWays((a, b, sent, received) => tabs(`n ${SECONDS}.000000 ${a} ${b} ${sent} ${received || '-'}`)),
      tabs(`n ${SECONDS}.000000 ${B} ${A} - -`),
      tabs('#close 2013-10-21-14-00-00'),
    ),
  ],
  [
    'TSV with no header',
    'zeek',
    lines(
      ...bothWays((a, b, sent, received) =>
        tabs(`${SECONDS}.0 Cx1 ${a} 4000 ${b} 443 tcp - 0.1 1 1 SF - - 0 ShA 2 ${sent} 2 ${received} -`),
      ),
    ),
  ],
  [
    'JSON',
    'zeek',
    lines(
      ...bothWays((a, b, sent, received) => ({
        ts: SECONDS,
        'id.orig_h': a,
        'id.resp_h': b,
        orig_bytes: 1,
        orig_ip_bytes: sent,
        resp_ip_bytes: received,
      })),
    ),
  ],
  ['plain', 'aws', lines(...AWS), AWS_PASSED],
  [
    'of its own format',
    'aws',
    lines(
      'end action bytes dstaddr srcaddr',
      `${SECONDS} - - - -`,
      ...oneWay((a, b, bytes) => `${SECONDS} ACCEPT ${bytes} ${b} ${a}`),
    ),
    { notFlow: 1 },
  ],
  ['exported by CloudWatch', 'aws', lines(...AWS.map((line) => `${ISO} ${line}`)), AWS_PASSED],
  [
    'of a subscription',
    'aws',
    lines({ logEvents: AWS.map((message) => ({ message })) }, { messageType: 'CONTROL_MESSAGE' }),
    AWS_PASSED,
  ],
  [
    'of a security group',
    'azure',
    lines({
      records: [
        {
          properties: {
            flows: [
              {
                flows: [
                  {
                    flowTuples: [
                      `${SECONDS},${A},${B},1,2,T,O,A,B,,,,`,
                      `${SECONDS},${B},${C},1,2,T,I,D,B,,,,`,
                      ...bothWays((a, b, sent, received) => `${SECONDS},${a},${b},1,2,T,O,A,E,1,${sent},1,${received}`),
                    ],
                  },
                ],
              },
            ],
          },
        },
      ],
    }),
    { refused: 1 },
  ],
  [
    'of a virtual network',
    'azure',
    lines({
      records: [
        {
          flowRecords: {
            flows: [
              {
                flowGroups: [
                  {
                    flowTuples: [
                      `${SECONDS}000,${B},${C},1,2,6,I,D,NX,1,60,0,0`,
                      ...bothWays(
                        (a, b, sent, received) => `${SECONDS}000,${a},${b},1,2,6,O,C,NX,1,${sent},1,${received}`,
                      ),
                    ],
                  },
                ],
              },
            ],
          },
        },
      ],
    }),
    { refused: 1 },
  ],
  ['entries', 'gcp', lines(gcp(A, B, 300), gcp(A, B, 300, 'DEST'), gcp(C, A, 50, 'DEST', false)), { duplicate: 1 }],
  [
    'CSV',
    'nfdump',
    lines(
      'ts,te,sa,da,sp,ibyt,obyt,mpls1,mpls2',
      ...bothWays(
        (a, b, sent, received) => `2013-10-21 13:00:00,2013-10-21 13:22:59,${a},${b},1,${sent},${received},0-0-0,0-0-0`,
      ),
      'Summary',
      'flows,bytes,packets,avg_bps,avg_pps,avg_bpp',
      '2,350,4,1,1,87',
    ),
  ],
  [
    'CSV of 1.7.5',
    'nfdump',
    lines(
      'firstSeen,duration,proto,srcAddr,srcPort,dstAddr,dstPort,packets,bytes,flows',
      ...oneWay((a, b, bytes) => `2013-10-21 13:22:59.000,1.000,6,${a},1,${b},2,3,${bytes},1`),
    ),
  ],
  [
    'JSON',
    'nfdump',
    lines(
      { last: ISO, in_bytes: 100, out_bytes: 200, src4_addr: A, dst4_addr: B },
      { last: ISO, in_bytes: 50, src6_addr: A, dst6_addr: C },
    ),
  ],
  [
    'EVE',
    'suricata',
    lines({ event_type: 'stats', stats: { uptime: 8 } }, ...bothWays(eve('alert')), ...bothWays(eve('flow'))),
    { notFlow: 3 },
  ],
  [
    'CSV',
    'argus',
    lines(
      'StartTime,Proto,SrcAddr,Dir,DstAddr,TotBytes,SrcBytes',
      '2013/10/21 13:22:59,man,0,,0,999,0',
      ...bothWays(
        (a, b, sent, received) => `2013/10/21 13:22:59.000000,tcp,${a},  <->,${b},${sent + received},${sent}`,
      ),
    ),
    { notFlow: 1 },
  ],
  [
    'CSV',
    'cicflowmeter',
    lines(
      'Flow ID, Source IP, Destination IP, Timestamp,Total Length of Fwd Packets, Total Length of Bwd Packets, CWE Flag Count',
      ...bothWays((a, b, sent, received) => `x,${a},${b},21/10/2013 01:22:59 PM,${sent}.0,${received},0`),
    ),
  ],
  [
    'JSON of 1.x',
    'goflow2',
    lines(
      ...oneWay((SrcAddr, DstAddr, bytes) => ({
        SrcAddr,
        DstAddr,
        Bytes: bytes / 10,
        SamplingRate: 10,
        TimeFlowEnd: 0,
        TimeReceived: SECONDS,
      })),
    ),
  ],
  [
    'JSON',
    'pmacct',
    lines(
      ...oneWay((ip_src, ip_dst, bytes) => ({
        ip_src,
        ip_dst,
        bytes: bytes / 10,
        sampling_rate: 10,
        stamp_updated: ISO,
      })),
    ),
  ],
  [
    'JSON',
    'netobserv',
    lines(
      netobserv(A, B, 3, 1, 'Pod'),
      netobserv(A, B, 3, 0, 'Pod'),
      netobserv(B, A, 2, 2, 'Pod'),
      netobserv(B, A, 1, 1, 'Service'),
      netobserv(A, C, 1, 1),
    ),
    { duplicate: 1 },
  ],
];

describe.each(LOGS)('%s, %s', (_, preset, text, passedOver) => {
  test('is recognised in a file', async () => {
    const named = await readGraph(Buffer.from(text));
    expect(edgesOf(named)).toEqual(EDGES);
    expect(named.reading).toMatchObject({ preset, unit: 'bytes', warnings: [] });
    expect(named.reading.description).toContain(`--preset ${preset}`);
    expect(named.reading.passedOver).toEqual(passedOver);
    const times = new Set();
    for await (const batch of (await readEvents(Buffer.from(text))).batches)
      batch.times.subarray(0, batch.count).forEach((time) => times.add(time));
    expect([...times]).toEqual([1000 * SECONDS]);
  });

  test('gives the same as the records of a stream', () => {
    for (const records of [[text], text.trimEnd().split('\n')]) {
      const { events, causes, report } = decodeRecords(records, { preset });
      const sum = (id: string) => events.reduce((total, [ends, weight]) => total + (ends.includes(id) ? weight : 0), 0);
      expect([sum(A), sum(B), sum(C), causes]).toEqual([350, 300, 50, []]);
      expect(new Set(events.map(([, , time]) => time))).toEqual(new Set([1000 * SECONDS]));
      expect(report).toMatchObject({ unit: 'bytes', passedOver: passedOver ?? {}, hints: [] });
    }
  });

  test('is named by a stream that has no preset', () => {
    expect(decodeRecords(text.trimEnd().split('\n')).report.hints).toContainEqual(
      expect.stringContaining(`--preset ${preset}.`),
    );
  });
});

const edges = async (text: string, options?: ReadOptions) => edgesOf(await readGraph(Buffer.from(text), options));

test("AWS's lines may be in a cell of CloudWatch's CSV, and refused traffic counts if asked for", async () => {
  const text = lines('@message,@timestamp', ...AWS.map((line) => `${line},1`));
  expect(await edges(text)).toEqual(EDGES);
  expect(await edges(text, { include: ['refused'] })).toEqual([...EDGES, [B, C, 40]]);
  expect(await edges(lines(...AWS), { weight: 'none' })).toEqual([
    [A, B, 2],
    [A, C, 1],
  ]);
  expect(await edges(lines(...AWS), { weight: 'packets', where: `dstaddr=2001:db8::/32` })).toEqual([[A, C, 2]]);
});

test('a flow that both interfaces log counts once, however each cuts it into intervals', async () => {
  const row = (eni: number, port: number, bytes: number, minutes: number) =>
    `2 0 eni-${eni} ${A} ${B} ${port} 443 6 2 ${bytes} ${SECONDS} ${SECONDS + 60 * minutes} ACCEPT OK`;
  const ports = Array.from({ length: 3000 }, (_, port) => port);
  const text = lines(
    ...ports.flatMap((port) => [row(1, port, 3, 1), row(1, port, 4, 30)]),
    ...ports.flatMap((port) => [row(2, port, 5, 2), row(2, port, 2, 31)]),
    row(2, 0, 1, 300),
  );
  expect(await edges(text)).toEqual([[A, B, 21_001]]);
  expect(await edges(text, { include: ['duplicate'] })).toEqual([[A, B, 42_001]]);
  expect(decodeRecords([text], { preset: 'aws' }).report.passedOver).toEqual({ duplicate: 6000 });
});

test('a format with no header takes its names from the flag', async () => {
  const text = lines(...oneWay((a, b, bytes) => `${bytes} ${a} ${b} ACCEPT`), `9 ${B} ${C} REJECT`);
  const options = { preset: 'aws' as const, columns: ['bytes', 'srcaddr', 'dstaddr', 'action'] };
  await expect(edges(text, { preset: 'aws' })).rejects.toThrow(/--columns/);
  expect(await edges(text, options)).toEqual(EDGES);
  expect(decodeRecords([text], { preset: 'aws' }).causes).toEqual([expect.stringMatching(/--columns/)]);
  expect(decodeRecords([text], options).events.map(([, weight]) => weight)).toEqual([100, 200, 50]);
});

test('Hubble counts each flow that was not dropped', async () => {
  const flow = (verdict: string, destination: string) => ({
    flow: { verdict, drop_reason: 133, IP: { source: A, destination } },
  });
  const text = lines(flow('DROPPED', C), flow('FORWARDED', B), flow('FORWARDED', B), {
    flow: { verdict: 'FORWARDED', ethernet: {} },
  });
  expect(await edges(text)).toEqual([[A, B, 2]]);
});

test.each([
  ['jaeger', { data: [{ parent: 'web', child: 'db', callCount: 7 }], total: 0 }],
  ['zipkin', [{ parent: 'web', child: 'db', callCount: 7, errorCount: 2 }]],
] as const)('%s counts calls', async (preset, document) => {
  const named = await readGraph(Buffer.from(JSON.stringify(document)));
  expect([edgesOf(named), named.reading.preset, named.reading.unit]).toEqual([[['db', 'web', 7]], preset, 'calls']);
  expect(decodeRecords([document], { preset }).events[0].slice(0, 2)).toEqual([['web', 'db'], 7]);
});

test.each<[string, RegExp, ReadOptions?]>([
  [lines(...AWS).slice(0, -32), /line 5: .*truncated/],
  [
    LOGS[0][2] + tabs('#fields ts id.orig_h id.resp_h query\n'),
    /line 8: a log with other columns/,
    { skipBadRows: true },
  ],
  ['source,target\na,b\n', /no column .* for --preset zeek/, { preset: 'zeek' }],
  ['Date first seen  Duration Proto  Src IP Addr:Port  Dst IP Addr:Port  Bytes\n', /nfdump -o csv/],
])('refusal %#', (text, message, options) => expect(edges(text, options)).rejects.toThrow(message));
