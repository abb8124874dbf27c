import { type Graph, type NamedGraph, toAdjacency, weightedDegrees } from '@cutstream/core/graph';
import { identity } from '@cutstream/core/primitives';
import { IdTable } from '@cutstream/core/vertices';
import { spectralError } from '../laplacian';
import { smallerSide } from '../mincut';
import type { Verification } from './verification';
import { verifyHypergraph } from './verify-hypergraph';
import { findWorstCut } from './worst-cut';

/** The estimate is far closer than its bound, so a large graph can do with a wider margin. */
const LARGE_EDGES = 2_000_000;
const TOLERANCE = 0.02;
const LARGE_TOLERANCE = 0.06;
const CLOSE_CALL_TOLERANCE = 0.004;

/** Measures any sparsifier against its graph. Vertices are matched by id. A close call on `epsilon` gets more work. */
export function verify(named: NamedGraph, sparsifier: NamedGraph, epsilon = Infinity): Verification {
  if (named.hypergraph ?? sparsifier.hypergraph) return verifyHypergraph(named, sparsifier);
  const ids = IdTable.unpack(named.ids.pack());
  const numbers = identity(sparsifier.ids.size).map((vertex) => ids.internFrom(sparsifier.ids, vertex));
  const whole = { ...named.graph, vertexCount: ids.size };
  const kept = {
    vertexCount: ids.size,
    sources: sparsifier.graph.sources.map((vertex) => numbers[vertex]),
    targets: sparsifier.graph.targets.map((vertex) => numbers[vertex]),
    weights: sparsifier.graph.weights,
  };
  const tolerance = whole.weights.length > LARGE_EDGES ? LARGE_TOLERANCE : TOLERANCE;
  let spectrum = spectralError(whole, kept, { tolerance, modes: true });
  const { modes } = spectrum;
  if (spectrum.converged && spectrum.error < epsilon && spectrum.bound > epsilon) {
    const closer = spectralError(whole, kept, { tolerance: CLOSE_CALL_TOLERANCE, threshold: epsilon });
    if (closer.bound < spectrum.bound) spectrum = closer;
  }
  const cut = findWorstCut(whole, kept, modes);
  // A cut is one of the potentials that the bound claims to cover.
  const converged = spectrum.converged && cut.error <= spectrum.bound;
  const keptDegrees = weightedDegrees(kept);
  return {
    worstCut: cut.error,
    spectral: converged ? Math.max(spectrum.error, cut.error) : null,
    spectralBound: converged ? spectrum.bound : null,
    converged,
    exhaustive: cut.exhaustive,
    vertices: named.ids.size,
    edges: whole.weights.length,
    kept: kept.weights.length,
    missingVertices: weightedDegrees(whole).filter((degree, vertex) => degree > 0 && keptDegrees[vertex] === 0).length,
    foreignVertices: ids.size - named.ids.size,
    foreignEdges: countForeignEdges(whole, kept),
    cut: { graphValue: cut.whole, sparsifierValue: cut.kept, side: smallerSide(ids, cut.side) },
  };
}

function countForeignEdges(graph: Graph, sparsifier: Graph): number {
  const [whole, kept] = [toAdjacency(graph), toAdjacency(sparsifier)];
  const lastSeenFrom = new Int32Array(graph.vertexCount).fill(-1);
  let ends = 0;
  for (let vertex = 0; vertex < graph.vertexCount; vertex++) {
    for (let i = whole.offsets[vertex]; i < whole.offsets[vertex + 1]; i++) lastSeenFrom[whole.neighbours[i]] = vertex;
    for (let i = kept.offsets[vertex]; i < kept.offsets[vertex + 1]; i++) {
      if (lastSeenFrom[kept.neighbours[i]] !== vertex) ends++;
    }
  }
  return ends / 2;
}
