export { JsonLineParser, sampleJsonLines } from './json-lines';
export { planMapping, SAMPLE_RECORDS, withoutTimes } from './record-plan';
export { readRecords, RecordReader } from './record-reader';
