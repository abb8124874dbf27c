export type { Verification } from './verification';
export { verify } from './verify';
export { findWorstCut } from './worst-cut';
