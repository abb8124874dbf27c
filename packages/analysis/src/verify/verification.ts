/** The true worst relative error of a cut lies between `worstCut` and `spectralBound`. */
export interface Verification {
  /** The relative error of `cut`; infinite if the sparsifier crosses a cut that the graph does not. */
  worstCut: number;
  /** The largest |x'Hx / x'Gx − 1| over the two Laplacians; null unless `converged`. */
  spectral: number | null;
  /** `spectral` plus the margin for what the iteration may have missed; null unless `converged`. */
  spectralBound: number | null;
  converged: boolean;
  /** Whether every cut was tried, so that `worstCut` is the true worst. */
  exhaustive: boolean;
  /** The size of the graph, and the sparsifier's edges. */
  vertices: number;
  edges: number;
  kept: number;
  /** Vertices with edges in the graph and none in the sparsifier. */
  missingVertices: number;
  /** What the sparsifier has and the graph lacks. */
  foreignVertices: number;
  foreignEdges: number;
  /** The worst cut found: its value in each graph, and the ids on its smaller side. */
  cut: { graphValue: number; sparsifierValue: number; side: string[] };
}
