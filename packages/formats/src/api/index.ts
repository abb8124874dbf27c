export { type AccuracyStatus, type PartitionStatus, type Status, type Unit, UNITS } from './status';
