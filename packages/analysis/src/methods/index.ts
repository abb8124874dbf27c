export { type Coreset, type CoresetOptions, medianCoreset } from './coreset';
export { exactConnectivity, isSmall } from './exact';
export { sampleByDraws, sampleIndependently, sum } from './importance';
export { leverageByConnectivity, leverageByStrength } from './leverage';
export { type Method, METHODS, provenSparsifier, uncheckedSparsifier } from './methods';
export type { Proof } from './theorems';
