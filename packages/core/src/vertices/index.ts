export { parseAddress, parseNetwork } from './address';
export { IdTable, type PackedIds } from './id-table';
export { groupMatcher, groupMembers } from './vertex-group';
