export { JsonLineParser, sampleJsonLines } from './json-lines';
export { isObject, mapperFor, planRecords, type RecordLayout, withoutTimes } from './record-plan';
