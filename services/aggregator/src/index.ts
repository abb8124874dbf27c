export { Aggregator } from './aggregator';
