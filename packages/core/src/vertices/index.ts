export { contains, formatAddress, type Network, parseAddress, parseNetwork } from './address';
export { mayBeAddress, readIpv4, readIpv6, readLength, writeDecimal, writeIpv4, writeIpv6 } from './address-text';
export { cidrsOf, groupLayers } from './group-layers';
export { groupNameOf, type GroupRule, type Groups, groupsOf } from './groups';
export { type HashedIds, IdTable, type PackedIds } from './id-table';
export { groupMatcher, groupMembers, notANetwork } from './vertex-group';
