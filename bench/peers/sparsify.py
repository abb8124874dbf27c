"""Sparsify with another tool, from file to file: sparsify.py PEER INPUT OUTPUT EDGES.

The input is a connected graph on the vertices 0 to n - 1, as `source<TAB>target<TAB>weight` rows, each pair once.
Each peer imports only what it needs, since the imports are part of its time.
"""
import sys
from typing import Any

import numpy as np

SEED = 1
Edges = tuple[np.ndarray, np.ndarray, np.ndarray]


def networkit(sparsifier: str, path: str, edges: int) -> Edges:
    """NetworKit leaves weights as they were, so they are scaled to the graph's total, which unbiases a random sample."""
    # NetworKit loads Matplotlib where it finds it, and should not be charged for what only our plot needs.
    sys.modules["matplotlib"] = None
    import networkit as nk

    nk.setSeed(SEED, False)
    graph = nk.graphio.EdgeListReader("\t", 0).read(path)
    graph.indexEdges()
    kept = getattr(nk.sparsification, sparsifier)().getSparsifiedGraphOfSize(graph, edges / graph.numberOfEdges())
    sources, targets, weights = np.array(list(kept.iterEdgesWeights())).T
    return sources.astype(int), targets.astype(int), weights * graph.totalEdgeWeight() / weights.sum()


def resistance(path: str, edges: int) -> Edges:
    """Keeps each edge independently, in proportion to its weight times its exact effective resistance."""
    from scipy.linalg import lapack

    sources, targets, weights = read(path)
    size = max(sources.max(), targets.max()) + 1
    # Adding a constant to every entry makes the Laplacian invertible, and changes no resistance.
    matrix = np.ones((size, size), order="F")
    matrix[sources, targets] = matrix[targets, sources] = 1 - weights
    matrix[np.diag_indices(size)] += np.bincount(sources, weights, size) + np.bincount(targets, weights, size)
    upper = lapack.dpotri(lapack.dpotrf(matrix, overwrite_a=1)[0], overwrite_c=1)[0]
    between = upper[np.minimum(sources, targets), np.maximum(sources, targets)]
    leverages = weights * (upper[sources, sources] + upper[targets, targets] - 2 * between)
    chances = leverages
    for _ in range(30):
        chances = np.minimum(1, chances * edges / chances.sum())
    kept = np.random.default_rng(SEED).random(len(weights)) < chances
    return sources[kept], targets[kept], (weights / chances)[kept]


def pygsp(path: str, edges: int) -> Edges:
    """`graph_sparsify`, with the epsilon at which its draws would give `edges` distinct ones if all were alike."""
    from pygsp import graphs, reduction
    from scipy import sparse

    mend_scipy_for_pygsp()
    sources, targets, weights = read(path)
    size = max(sources.max(), targets.max()) + 1
    half = sparse.coo_matrix((weights, (sources, targets)), shape=(size, size))
    draws = -len(weights) * np.log(1 - edges / len(weights))
    epsilon = 0.4 * np.sqrt(size * np.log(size) / draws)
    return sparse.find(sparse.triu(reduction.graph_sparsify(graphs.Graph(half + half.T), epsilon).W))


def mend_scipy_for_pygsp() -> None:
    """PyGSP calls `itemfreq`, which SciPy has removed, and draws by a table of draws x edges bytes, too large to hold."""
    from scipy import stats

    class Draws:
        def __init__(self, values: tuple[np.ndarray, np.ndarray], **_: Any) -> None:
            self.items, self.chances = values

        def rvs(self, size: int) -> np.ndarray:
            return np.random.default_rng(SEED).choice(self.items, size, p=self.chances)

    stats.itemfreq = lambda items: np.column_stack(np.unique(items, return_counts=True))
    stats.rv_discrete = Draws


def read(path: str) -> Edges:
    sources, targets, weights = np.loadtxt(path, unpack=True)
    return sources.astype(int), targets.astype(int), weights


PEERS = {
    "local-degree": lambda path, edges: networkit("LocalDegreeSparsifier", path, edges),
    "random": lambda path, edges: networkit("RandomEdgeSparsifier", path, edges),
    "resistance": resistance,
    "pygsp": pygsp,
}

if __name__ == "__main__":
    peer, input_path, output_path, budget = sys.argv[1:]
    columns = PEERS[peer](input_path, int(budget))
    with open(output_path, "w") as output:
        output.writelines(map("{}\t{}\t{}\n".format, *(column.tolist() for column in columns)))
