export { amount, clock, count, counted, duration, growth, moment, percent, shortened, zoneAt } from './numbers';
export { weightFormat, type WeightFormat } from './weights';
