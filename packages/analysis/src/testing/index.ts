export { denseRange } from './dense-spectrum';
export { groupOfHost, meshHour, type MeshPlan } from './mesh-traffic';
export { hypergraphOfLists, numbered, regions, torus } from './networks';
export { reweighted } from './reweighted';
