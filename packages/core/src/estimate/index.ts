export { type Communities, findCommunities } from './communities';
export { connectivityHierarchy } from './connectivity';
export { Hierarchy, HierarchyBuilder } from './hierarchy';
export { maxAdjacencyOrder } from './max-adjacency';
export { hypergraphHierarchy, sensitivitiesBy } from './sensitivity';
export { strengthHierarchy } from './strength';
export { estimateStructure, type Structure } from './structure';
