export { HYPERGRAPHS, NAMED_PATHS, NUMBERED_PATHS } from './documents';
export { edgesOf } from './edges';
