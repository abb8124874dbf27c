export { type LogRecord, packRecords, recordAt, type RecordBatch } from './record-batch';
