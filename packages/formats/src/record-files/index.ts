export { JsonLineParser, sampleJsonLines } from './json-lines';
export { isObject, planRecords, type RecordLayout, withoutTimes } from './record-plan';
export { readRecords, RecordReader } from './record-reader';
export { mapperFor, planRecords } from './moved';
export { isObject, planMapping, SAMPLE_RECORDS, withoutTimes } from './record-plan';
