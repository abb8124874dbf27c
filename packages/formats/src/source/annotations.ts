import type { ErrorBound } from '@cutstream/core/graph';

/** What a file says about its graph, besides the vertices and edges. */
export interface Annotations {
  /** Names for people, by id. */
  labels?: Map<string, string>;
  /** Present when the file is a sparsifier that carries its error. */
  bound?: ErrorBound;
}
