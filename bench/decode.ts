// Events decoded in a second of CPU time, on one thread, for each encoding and preset.
// Usage: npm run bench -- decode [seconds each] [pattern of names]
import { readFileSync } from 'node:fs';
import { EventBatch } from '@cutstream/core/graph';
import { seededRandom } from '@cutstream/core/primitives';
import { packRecords } from '@cutstream/formats/record-batch';
import {
  type DecoderOptions,
  encodeAvroBatch,
  encodeAvroEdge,
  encodeJsonEvent,
  RecordDecoder,
} from '@cutstream/formats/records';
import avro from 'avsc';
import protobuf from 'protobufjs';

const EVENTS = 20_000;
const VERTICES = 2000;
const BATCH_RECORD_EVENTS = 10_000;
const SECONDS = Number(process.argv.at(2) ?? 1);
const CHOSEN = new RegExp(process.argv.at(3) ?? '');

const random = seededRandom(1);
const input = new EventBatch();
const host = (): number => {
  const number = Math.floor(random() * VERTICES);
  return input.ids.intern(`10.0.${number >> 8}.${number & 255}`);
};
for (let i = 0; i < EVENTS; i++) input.push(host(), host(), Math.ceil(1500 * random()), 1_700_000_000_000 + i);

interface Flow {
  source: string;
  target: string;
  bytes: number;
  time: number;
  port: number;
}

const rows = Array.from({ length: EVENTS }, (_, row) => row);
const flows: Flow[] = rows.map((row) => ({
  source: input.ids.name(input.sources[row]),
  target: input.ids.name(input.targets[row]),
  bytes: input.weights[row],
  time: input.times[row],
  port: 1024 + row,
}));

const goflow2 = ({ source, target, bytes, time, port }: Flow): string =>
  `{"type":"SFLOW_5","time_received_ns":${time}000123,"sequence_num":${port},"sampling_rate":512,` +
  `"time_flow_start_ns":${time}000123,"time_flow_end_ns":${time}000123,"bytes":${bytes},` +
  `"packets":1,"src_addr":"${source}","dst_addr":"${target}","proto":"TCP"}`;

/** The fields that goflow2 also writes when it is not told which. */
const OTHER_FIELDS = JSON.stringify({
  ...{ sampler_address: '192.0.2.1', etype: 'IPv4', src_port: 443, dst_port: 50_000, in_if: 12, out_if: 7 },
  ...{ src_mac: '02:00:00:00:00:01', dst_mac: '02:00:00:00:00:02', next_hop: '192.0.2.9', bgp_next_hop: '' },
  ...{ src_net: '10.0.0.0/16', dst_net: '10.0.0.0/16' },
  ...Object.fromEntries(
    (
      'src_vlan dst_vlan vlan_id ip_tos forwarding_status ip_ttl ip_flags tcp_flags icmp_type icmp_code ipv6_flow_label ' +
      'fragment_id fragment_offset src_as dst_as next_hop_as observation_domain_id observation_point_id'
    )
      .split(' ')
      .map((name) => [name, 0]),
  ),
  ...{ bgp_communities: [], as_path: [], mpls_ttl: [], mpls_label: [], mpls_ip: [] },
}).slice(1);

const FLOW_MESSAGE = protobuf
  .parse(
    `syntax = "proto3"; message Flow { uint32 type = 1; uint64 rate = 3; bytes source = 6; bytes target = 7;
       uint64 bytes = 9; uint64 packets = 10; uint32 proto = 20; uint32 port = 21; uint64 received = 110; uint64 end = 112; }`,
  )
  .root.lookupType('Flow');

function goflow2Message({ source, target, bytes, time, port }: Flow): Uint8Array {
  const [from, to] = [source, target].map((address) => address.split('.').map(Number));
  const fields = { type: 1, rate: 512, source: from, target: to, bytes, packets: 1, proto: 6, port };
  return FLOW_MESSAGE.encodeDelimited(
    FLOW_MESSAGE.fromObject({ ...fields, received: `${time}000123`, end: `${time}000123` }),
  ).finish();
}

const iso = (time: number): string => new Date(time).toISOString();
const seconds = (time: number): number => Math.floor(time / 1000);

/** A record of each producer, with about the fields that it has by default. */
const RECORDS: [name: string, options: DecoderOptions, record: (flow: Flow) => string | Uint8Array | object][] = [
  ['JSON, goflow2', { preset: 'goflow2' }, goflow2],
  ['JSON, goflow2 with all fields', { preset: 'goflow2' }, (flow) => `${goflow2(flow).slice(0, -1)},${OTHER_FIELDS}`],
  ['protobuf, goflow2', { preset: 'goflow2' }, goflow2Message],
  [
    'JSON, pmacct',
    { preset: 'pmacct' },
    ({ source, target, bytes, time, port }) => ({
      ...{ event_type: 'purge', ip_src: source, ip_dst: target, port_src: port, port_dst: 443, ip_proto: 'tcp' },
      ...{ sampling_rate: 1, stamp_updated: iso(time).slice(0, 19).replace('T', ' '), packets: 1, bytes },
    }),
  ],
  [
    'JSON, Hubble',
    { preset: 'hubble' },
    ({ source, target, time, port }) => ({
      flow: {
        ...{ time: iso(time), verdict: 'FORWARDED', IP: { source, destination: target, ipVersion: 'IPv4' } },
        l4: { TCP: { source_port: port, destination_port: 443, flags: { ACK: true } } },
        source: { identity: 7, namespace: 'shop', labels: ['k8s:app=cart', 'k8s:tier=web'], pod_name: `pod-${source}` },
        destination: { identity: 2, labels: ['reserved:world'] },
        ...{ Type: 'L3_L4', node_name: 'node-1', trace_observation_point: 'TO_STACK', Summary: 'TCP Flags: ACK' },
      },
    }),
  ],
  [
    'JSON, NetObserv',
    { preset: 'netobserv' },
    ({ source, target, bytes, time, port }) => ({
      ...{ AgentIP: '192.0.2.1', Bytes: bytes, DstAddr: target, DstK8S_Name: `pod-${target}`, DstK8S_Type: 'Pod' },
      ...{ DstPort: 443, FlowDirection: 0, Interfaces: ['eth0'], Packets: 1, Proto: 6, Sampling: 50, SrcAddr: source },
      ...{
        SrcK8S_Name: `pod-${source}`,
        SrcK8S_Type: 'Pod',
        SrcPort: port,
        TimeFlowEndMs: time,
        TimeFlowStartMs: time,
      },
    }),
  ],
  [
    'JSON, Debezium',
    { preset: 'debezium' },
    ({ source, target, bytes, time }) => ({
      ...{ before: null, after: { source, target, weight: bytes } },
      ...{ source: { connector: 'postgresql', ts_ms: time, db: 'net', table: 'links' }, op: 'c', ts_ms: time },
    }),
  ],
  [
    'JSON, Suricata',
    { preset: 'suricata' },
    ({ source, target, bytes, time, port }) => ({
      ...{ timestamp: iso(time), flow_id: port, event_type: 'flow', src_ip: source, src_port: port, dest_ip: target },
      flow: {
        pkts_toserver: 1,
        pkts_toclient: 1,
        bytes_toserver: bytes,
        bytes_toclient: 60,
        end: iso(time),
        state: 'closed',
      },
    }),
  ],
  [
    'lines, Zeek',
    { preset: 'zeek' },
    ({ source, target, bytes, time, port }) =>
      `${time / 1000} CxYz1 ${source} ${port} ${target} 443 tcp ssl 0.5 ${bytes} 9 SF T F 0 ShADadFf 2 ${bytes} 2 99 -`.replaceAll(
        ' ',
        '\t',
      ),
  ],
  [
    'lines, AWS',
    { preset: 'aws' },
    ({ source, target, bytes, time, port }) =>
      `2 000000000000 eni-0123456789abcdef0 ${source} ${target} ${port} 443 6 2 ${bytes} ${seconds(time)} ${seconds(time)} ACCEPT OK`,
  ],
  [
    'JSON, Azure',
    { preset: 'azure' },
    ({ source, target, bytes, time, port }) => ({
      records: [
        {
          properties: {
            flows: [
              {
                flows: [
                  {
                    flowTuples: Array<string>(10).fill(
                      `${seconds(time)},${source},${target},${port},443,T,O,A,E,1,${bytes},1,60`,
                    ),
                  },
                ],
              },
            ],
          },
        },
      ],
    }),
  ],
];

function cpuSeconds(): number {
  const { user, system } = process.cpuUsage();
  return (user + system) / 1e6;
}

function measure(name: string, values: Uint8Array[], options: DecoderOptions = {}): void {
  if (!CHOSEN.test(name)) return;
  const batch = packRecords(
    values.map((value, offset) => ({ offset, timestamp: 0, key: null, value })),
    values.length,
  );
  const decoder = new RecordDecoder(options);
  const events = new EventBatch();
  const decode = (): number => {
    events.clear();
    decoder.decode(batch, events, (_, cause) => {
      throw new Error(cause);
    });
    return events.count;
  };
  for (let round = 0; round < 5; round++) decode();
  const start = cpuSeconds();
  let count = 0;
  while (cpuSeconds() - start < SECONDS) count += decode();
  const rate = (count / (cpuSeconds() - start) / 1e6).toFixed(2);
  console.log(`${name}: ${rate}M events a second, ${(batch.bytes.length / events.count).toFixed(0)} bytes an event`);
}

const edges = rows.map((row) => encodeAvroEdge(input, row));
const batches = rows
  .filter((row) => row % BATCH_RECORD_EVENTS === 0)
  .map((row) => encodeAvroBatch(input, rows.slice(row, row + BATCH_RECORD_EVENTS)));
const avroSchema = readFileSync(new URL('../schemas/edge.avsc', import.meta.url), 'utf8');
const flowType = avro.Type.forValue({ ...flows[0], time: 0.5, proto: 'TCP', exporter: 'edge-1', packets: 1 });

measure('Avro batch', batches);
measure('Avro edge', edges);
measure("Avro, a writer's own schema", edges, { avroSchema });
measure(
  'Avro, mapped fields',
  flows.map((flow) => flowType.toBuffer({ ...flow, proto: 'TCP', exporter: 'edge-1', packets: 1 })),
  { avroSchema: JSON.stringify(flowType.schema()), weight: 'bytes*8', where: 'proto=TCP' },
);
measure(
  'JSON',
  rows.map((row) => encodeJsonEvent(input, row)),
);
for (const [name, options, record] of RECORDS) {
  const values = flows.map(record).map((value) => {
    if (value instanceof Uint8Array) return value;
    return Buffer.from(typeof value === 'string' ? value : JSON.stringify(value));
  });
  measure(name, values, options);
}
