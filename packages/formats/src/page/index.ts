export {
  graphFromChunks,
  type History,
  HISTORY_MS,
  type PackedGraph,
  packedGraphChunks,
  type StatusPoint,
} from './page';
