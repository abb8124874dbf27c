import { isObject } from './values';

/** Why a record that was read is left out. */
export type PassOverReason = 'refused' | 'duplicate' | 'notFlow' | 'filtered';

/** A line of cells that has no header. */
export interface LineFormat {
  pattern: RegExp;
  columns: string[];
}

/** Fields, weights and conditions are written as they are in the flags. */
export interface Preset {
  /** What the records are, in a sentence. */
  title: string;
  /** What tells the producer: each of these, with its fallbacks, must name a field of the first records. */
  signs: string[];
  source: string;
  target: string;
  /** Without it, each record counts once. */
  weight?: string;
  unit?: 'bytes' | 'packets' | 'calls';
  /** The sampling rate, by which the weight is multiplied. None, or 0, counts as 1. */
  rate?: string;
  /** A name that ends in `ms` or `ns` gives its unit. */
  time?: string;
  /** Dates such as 03/07/2017 have their day first. */
  dayFirst?: boolean;
  /** The weight of a record that has none; 0 unless set. */
  defaultWeight?: number;
  passOver?: Partial<Record<PassOverReason, string>>;
  /**
   * Where both ends report a flow and neither report says so: the fields that tell the flow, the first of which a record
   * must have, and those of the reporter and the time.
   */
  reports?: { flow: string; reporter: string; time: string };
  /** A record with this field and neither end is the producer's, but about no two addresses. */
  ownField?: string;
  /** The objects that may hold the fields, the likeliest first; `''` is the record itself. */
  envelopes?: string[];
  /** The records or lines inside a message, or undefined if it is one record itself. */
  unpack?: (message: Record<string, unknown>) => unknown[] | undefined;
  lines?: LineFormat[];
  /** Short lines that are no rows. */
  footer?: RegExp;
  /** The records are changes to a table, in Debezium's envelope. */
  changes?: boolean;
}

const words = (text: string): string[] => text.split(' ');
const listIn = (value: unknown): unknown[] | undefined => (Array.isArray(value) ? value : undefined);

const ADDRESS = String.raw`(?:[\da-fA-F]*[.:][\da-fA-F.:]+|-)`;
const AWS_COLUMNS =
  'version account-id interface-id srcaddr dstaddr srcport dstport protocol packets bytes start end action log-status';
const AWS_LINE = String.raw`\d \S+ \S+ ${ADDRESS} ${ADDRESS}(?: (?:\d+|-)){7} (?:ACCEPT|REJECT|-) (?:OK|NODATA|SKIPDATA|-)`;

/** CloudWatch Logs keeps each line in an event's `message`. */
function cloudWatchLines(message: Record<string, unknown>): unknown[] | undefined {
  if (message.messageType === 'CONTROL_MESSAGE') return [];
  const lineOf = (event: unknown): unknown => (isObject(event) ? (event.message ?? event['@message']) : undefined);
  const events = listIn(message.logEvents) ?? listIn(message.events);
  if (events) return events.map(lineOf);
  return typeof lineOf(message) === 'string' && message.srcaddr === undefined ? [lineOf(message)] : undefined;
}

/** The logs of security groups and those of virtual networks nest their tuples under different names. */
function flowTuples(message: Record<string, unknown>): unknown[] | undefined {
  let tuples: unknown[] | undefined;
  const visit = (value: unknown): void => {
    if (Array.isArray(value)) {
      if (value.length === 0) tuples ??= [];
      value.forEach(visit);
    } else if (isObject(value) && Array.isArray(value.flowTuples)) {
      tuples ??= [];
      for (const tuple of value.flowTuples) tuples.push(tuple);
    } else if (isObject(value)) {
      visit(value.records ?? value.flowRecords ?? value.flows ?? value.flowGroups ?? value.properties);
    }
  };
  visit(message);
  return tuples;
}

const DEPENDENCY_LINKS = { source: 'parent', target: 'child', weight: 'callCount', unit: 'calls' } as const;

/** A file takes the first whose signs it has. */
const TABLE = {
  zeek: {
    title: "Zeek's connection log",
    signs: ['id.orig_h', 'id.resp_h', 'orig_bytes,orig_ip_bytes,resp_bytes,conn_state'],
    source: 'id.orig_h',
    target: 'id.resp_h',
    weight: 'orig_ip_bytes+resp_ip_bytes,orig_bytes+resp_bytes',
    unit: 'bytes',
    time: 'ts',
    passOver: { notFlow: '_path!=-,conn' },
    envelopes: ['', 'conn'],
    lines: [
      {
        pattern: new RegExp(
          String.raw`^\S+\tC\w+(?:\t${ADDRESS}\t\d+){2}\t\w+\t\S+\t\S+(?:\t(?:\d+|-)){2}\t\w+(?:\t[TF-]){2}\t\d+\t\S+(?:\t(?:\d+|-)){4}(?:\t|$)`,
        ),
        columns: words(
          'ts uid id.orig_h id.orig_p id.resp_h id.resp_p proto service duration orig_bytes resp_bytes conn_state ' +
            'local_orig local_resp missed_bytes history orig_pkts orig_ip_bytes resp_pkts resp_ip_bytes',
        ),
      },
    ],
  },
  suricata: {
    title: "Suricata's EVE log",
    signs: ['event_type', 'dest_ip,stats.uptime', 'flow_id,flow.bytes_toserver,stats.uptime'],
    source: 'src_ip',
    target: 'dest_ip',
    weight: 'flow.bytes_toserver+flow.bytes_toclient',
    unit: 'bytes',
    time: 'flow.end,timestamp',
    // An alert repeats the counters of its flow.
    passOver: { notFlow: 'event_type!=-,flow', refused: 'flow.action=drop' },
  },
  goflow2: {
    title: "goflow2's flows",
    // Names match whatever their case and underscores, so these are also the names of 1.x.
    signs: [
      'src_addr',
      'dst_addr',
      'bytes',
      'sampling_rate,sampler_address,time_received_ns,time_flow_end_ns,TimeFlowEnd',
    ],
    source: 'src_addr',
    target: 'dst_addr',
    weight: 'bytes',
    unit: 'bytes',
    rate: 'sampling_rate',
    time: 'time_flow_end_ns,TimeFlowEndMs,TimeFlowEnd,time_received_ns,TimeReceived',
    // IPFIX's forwardingStatus has 10 in its top two bits for a dropped flow.
    passOver: { refused: 'forwarding_status>=128 and forwarding_status<192' },
    ownField: 'sampler_address',
  },
  netobserv: {
    title: "NetObserv's flows",
    signs: [
      'SrcAddr,SrcK8S_Name,network.src_addr',
      'SrcK8S_Name,DstK8S_Name,AgentIP,IfDirections,Sampling,TimeFlowEndMs',
      'Bytes,TimeFlowEndMs',
    ],
    source: 'SrcK8S_Name,SrcAddr,network.src_addr.ipv4,network.src_addr.ipv6',
    target: 'DstK8S_Name,DstAddr,network.dst_addr.ipv4,network.dst_addr.ipv6',
    weight: 'Bytes',
    unit: 'bytes',
    rate: 'Sampling',
    time: 'TimeFlowEndMs,time_flow_end',
    // Both nodes report a flow between them. As in NetObserv's console, the one that it enters counts; but traffic to
    // a service, or out of the cluster, enters none.
    passOver: {
      duplicate:
        'Duplicate=true or FlowDirection=1 and DstK8S_Type!=Service and DstK8S_Name!=- or ' +
        'FlowDirection=1 and DstK8S_Type!=Service and DstK8S_OwnerName!=-',
    },
    // The agents' protobuf does not yet say what is in the cluster.
    reports: {
      flow: 'transport.protocol,transport.src_port,transport.dst_port,network.src_addr.ipv4,network.src_addr.ipv6,network.dst_addr.ipv4,network.dst_addr.ipv6',
      reporter: 'agent_ip.ipv4,agent_ip.ipv6',
      time: 'time_flow_end',
    },
    ownField: 'TimeFlowEndMs,eth_protocol',
  },
  pmacct: {
    title: "pmacct's flows",
    signs: ['ip_src', 'ip_dst', 'bytes'],
    source: 'ip_src',
    target: 'ip_dst',
    weight: 'bytes',
    unit: 'bytes',
    // It is 1 once pmacct has scaled the bytes itself.
    rate: 'sampling_rate',
    time: 'stamp_updated,timestamp_end,timestamp_start',
    defaultWeight: 1,
    passOver: { notFlow: 'event_type=purge_init,purge_close' },
  },
  hubble: {
    title: "Cilium Hubble's flows",
    signs: ['verdict', 'IP.source,source.pod_name'],
    source: 'source.pod_name,IP.source',
    target: 'destination.pod_name,IP.destination',
    unit: 'packets',
    time: 'time',
    passOver: {
      notFlow: 'lost_events!=- or node_status!=- or agent_event!=- or debug_event!=-',
      refused: 'verdict=DROPPED,ERROR',
    },
    ownField: 'verdict',
    envelopes: ['flow', ''],
  },
  aws: {
    title: 'AWS VPC flow logs',
    signs: ['srcaddr', 'dstaddr', 'bytes', 'log-status,interface-id,account-id,flow-direction,action'],
    source: 'srcaddr',
    target: 'dstaddr',
    weight: 'bytes',
    unit: 'bytes',
    time: 'end,start',
    passOver: { notFlow: 'log-status=NODATA,SKIPDATA', refused: 'action=REJECT' },
    reports: { flow: 'srcport,dstport,srcaddr,dstaddr,protocol', reporter: 'interface-id', time: 'end' },
    ownField: 'interface-id,start,end',
    unpack: cloudWatchLines,
    lines: [
      { pattern: new RegExp(`^${AWS_LINE}`), columns: words(AWS_COLUMNS) },
      // CloudWatch's export puts a time first, and `aws logs tail` the stream's name after it.
      { pattern: new RegExp(String.raw`^\S+ ${AWS_LINE}`), columns: words(`logged ${AWS_COLUMNS}`) },
      { pattern: new RegExp(String.raw`^\S+ \S+ ${AWS_LINE}`), columns: words(`logged stream ${AWS_COLUMNS}`) },
    ],
  },
  azure: {
    title: 'Azure flow logs',
    signs: ['src_ip', 'dst_ip', 'decision', 'bytes_to_destination'],
    source: 'src_ip',
    target: 'dst_ip',
    weight: 'bytes_to_destination+bytes_to_source',
    unit: 'bytes',
    time: 'time',
    passOver: { refused: 'decision=D' },
    unpack: flowTuples,
    lines: [
      {
        // A virtual network's log has the flow's state in the cell of the decision, and its encryption in the next.
        pattern: new RegExp(String.raw`^\d+,${ADDRESS},${ADDRESS},\d*,\d*,\w+,[IO],[A-E](?:,|$)`),
        columns: words(
          'time src_ip dst_ip src_port dst_port protocol direction decision state packets_to_destination ' +
            'bytes_to_destination packets_to_source bytes_to_source',
        ),
      },
    ],
  },
  gcp: {
    title: 'Google Cloud VPC flow logs',
    signs: ['connection.src_ip', 'connection.dest_ip', 'bytes_sent,reporter'],
    source: 'connection.src_ip',
    target: 'connection.dest_ip',
    weight: 'bytes_sent',
    unit: 'bytes',
    time: 'end_time,timestamp',
    // Both machines report a flow between them, and the sender's report counts.
    passOver: { duplicate: 'reporter=DEST and src_instance!=- or reporter=DEST and src_instance.vm_name!=-' },
    envelopes: ['jsonPayload', ''],
    unpack: ({ entries }) => listIn(entries),
  },
  nfdump: {
    title: "nfdump's flows",
    signs: ['sa,src4_addr,src6_addr,srcAddr', 'da,dst4_addr,dst6_addr,dstAddr', 'ibyt,in_bytes,firstSeen'],
    source: 'sa,src4_addr,src6_addr,srcAddr',
    target: 'da,dst4_addr,dst6_addr,dstAddr',
    weight: 'ibyt+obyt,in_bytes+out_bytes,bytes',
    unit: 'bytes',
    time: 'te,last,t_last,lastSeen,ts,first,t_first,firstSeen',
    footer:
      /^(Summary\b.*|No matching flows|flows,bytes,packets,[\w,]*|\d+(,\d+){5}|(Time window|Total \w+ processed|Sys):.*)$/,
  },
  argus: {
    title: "Argus's flows",
    signs: ['SrcAddr', 'DstAddr', 'TotBytes,SrcBytes'],
    source: 'SrcAddr',
    target: 'DstAddr',
    weight: 'TotBytes,SrcBytes+DstBytes',
    unit: 'bytes',
    time: 'LastTime,StartTime',
    passOver: { notFlow: 'Proto=man' },
  },
  cicflowmeter: {
    title: "CICFlowMeter's flows",
    signs: ['Src IP,Source IP', 'TotLen Fwd Pkts,Total Length of Fwd Packet,Total Length of Fwd Packets'],
    source: 'Src IP,Source IP',
    target: 'Dst IP,Destination IP',
    weight:
      'TotLen Fwd Pkts+TotLen Bwd Pkts,Total Length of Fwd Packet+Total Length of Bwd Packet,' +
      'Total Length of Fwd Packets+Total Length of Bwd Packets',
    unit: 'bytes',
    time: 'Timestamp',
    dayFirst: true,
  },
  zipkin: {
    ...DEPENDENCY_LINKS,
    title: "Zipkin's dependency links",
    signs: ['parent', 'child', 'callCount', 'errorCount'],
  },
  jaeger: {
    ...DEPENDENCY_LINKS,
    title: 'dependency links of Jaeger or Zipkin',
    signs: ['parent', 'child', 'callCount'],
    unpack: ({ data, dependencies }) => listIn(data) ?? listIn(dependencies),
  },
  debezium: {
    title: "Debezium's change events",
    signs: ['op', 'before,after', 'source.ts_ms,source.connector,ts_ms'],
    source: 'source',
    target: 'target',
    weight: 'weight',
    time: 'source.ts_ms,ts_ms',
    defaultWeight: 1,
    envelopes: ['payload', ''],
    changes: true,
  },
} satisfies Record<string, Preset>;

export type PresetName = keyof typeof TABLE;
export const PRESETS: Record<PresetName, Preset> = TABLE;
export const PRESET_NAMES = Object.keys(TABLE) as PresetName[];

/** With `none`, a file picks no preset itself. */
export const PRESET_CHOICES = ['none', ...PRESET_NAMES] as const;
