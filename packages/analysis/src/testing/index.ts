export { denseRange } from './dense-spectrum';
export { hypergraphOfLists, numbered, regions, torus } from './networks';
export { reweighted } from './reweighted';
