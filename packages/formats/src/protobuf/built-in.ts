import type { PresetName } from '../mapping';
import type { MessageField, MessageType } from './message-type';

/** Fields of one proto3 type, by name and number. */
function fields(type: string | MessageType, numbers: Record<string, number>): MessageField[] {
  const kind = typeof type === 'string' ? { type, omitsZero: true } : { type: 'message', message: type };
  return Object.entries(numbers).map(([name, number]) => ({ name, number, ...kind }));
}

function choice(name: string, number: number, symbols: string[]): MessageField {
  return { name, number, type: 'enum', symbols: { ...symbols }, omitsZero: true };
}

/** The numbers are those of goflow2's pb/flow.proto. Version 2 left unused those of the times of 1.x. */
const GOFLOW2: MessageType = {
  name: 'goflow2',
  fields: [
    choice('type', 1, ['FLOWUNKNOWN', 'SFLOW_5', 'NETFLOW_V5', 'NETFLOW_V9', 'IPFIX']),
    ...fields('bytes', { src_addr: 6, dst_addr: 7, sampler_address: 11, next_hop: 12, bgp_next_hop: 100 }),
    ...fields('uint64', { sampling_rate: 3, bytes: 9, packets: 10, src_mac: 27, dst_mac: 28 }),
    ...fields('uint64', { time_received_ns: 110, time_flow_start_ns: 111, time_flow_end_ns: 112 }),
    ...fields('uint64', { TimeReceived: 2, TimeFlowEnd: 5, TimeFlowEndMs: 64 }),
    ...fields('uint32', { src_as: 14, dst_as: 15, in_if: 18, out_if: 19, proto: 20, src_port: 21, dst_port: 22 }),
    ...fields('uint32', { forwarding_status: 24, vlan_id: 29, etype: 30, src_vlan: 33, dst_vlan: 34 }),
    ...fields('uint32', { flow_direction: 42 }),
  ],
};

const IP: MessageType = {
  name: 'IP',
  fields: [
    { name: 'ipv4', number: 1, type: 'fixed32' },
    { name: 'ipv6', number: 2, type: 'bytes' },
  ],
};

/** The numbers are those of the eBPF agent's proto/flow.proto. */
const NETOBSERV: MessageType = {
  name: 'NetObserv',
  fields: [
    choice('direction', 2, ['INGRESS', 'EGRESS']),
    ...fields('uint32', { eth_protocol: 1, sampling: 29 }),
    ...fields('timestamp', { time_flow_start: 3, time_flow_end: 4 }),
    ...fields({ name: 'Network', fields: fields(IP, { src_addr: 1, dst_addr: 2 }) }, { network: 6 }),
    ...fields(
      { name: 'Transport', fields: fields('uint32', { src_port: 1, dst_port: 2, protocol: 3 }) },
      { transport: 7 },
    ),
    ...fields('uint64', { bytes: 8, packets: 9 }),
    ...fields('string', { interface: 10 }),
    ...fields('bool', { duplicate: 11 }),
    ...fields(IP, { agent_ip: 12 }),
  ],
};

export const BUILT_IN_MESSAGES: Partial<Record<PresetName, MessageType>> = { goflow2: GOFLOW2, netobserv: NETOBSERV };
