export type { AccuracyStatus, PartitionStatus, Status } from './status';
