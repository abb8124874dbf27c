import { components, type Graph } from '@cutstream/core/graph';

/** The range of x'Hx / x'Gx − 1 by dense algebra alone: the slow, independent answer for small graphs. */
export function denseRange(graph: Graph, sparsifier: Graph): { lowest: number; highest: number; error: number } {
  const { labels } = components(graph);
  const free = [...labels.keys()].filter((vertex) => labels.indexOf(labels[vertex]) !== vertex);
  const [whole, kept] = [graph, sparsifier].map((each) => groundedLaplacian(each, free));
  // x'Hx / x'Gx is below t everywhere exactly when tG − H is positive definite.
  const edgeOfRange = (end: number): number => {
    let [inside, outside] = end > 0 ? [-1, 1e6] : [1e6, -1];
    for (let round = 0; round < 50; round++) {
      const middle = (inside + outside) / 2;
      const gap = whole.map((row, i) => row.map((entry, j) => end * (middle * entry - kept[i][j])));
      if (isPositiveDefinite(gap)) outside = middle;
      else inside = middle;
    }
    return outside - 1;
  };
  const [lowest, highest] = [edgeOfRange(-1), edgeOfRange(1)];
  return { lowest, highest, error: Math.max(-lowest, highest) };
}

function groundedLaplacian({ vertexCount, sources, targets, weights }: Graph, free: number[]): Float64Array[] {
  const rows = Array.from({ length: vertexCount }, () => new Float64Array(vertexCount));
  weights.forEach((weight, edge) => {
    const [u, v] = [sources[edge], targets[edge]];
    rows[u][u] += weight;
    rows[v][v] += weight;
    rows[u][v] -= weight;
    rows[v][u] -= weight;
  });
  return free.map((u) => Float64Array.from(free, (v) => rows[u][v]));
}

function isPositiveDefinite(rows: Float64Array[]): boolean {
  for (let k = 0; k < rows.length; k++) {
    if (!(rows[k][k] > 0)) return false;
    for (let i = k + 1; i < rows.length; i++) {
      const factor = rows[k][i] / rows[k][k];
      for (let j = i; j < rows.length; j++) rows[i][j] -= factor * rows[k][j];
    }
  }
  return true;
}
