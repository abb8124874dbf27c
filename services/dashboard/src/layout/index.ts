export { type ClusterPlace, placeClusters } from './clusters';
export { type Disc, extent, type Point, within } from './geometry';
export { placeInCluster, placeWholeGraph, type VertexLayout } from './vertices';
