"""Print networkx's answers about a file of `source target weight` rows, as JSON: networkx-answers.py FILE FROM TO."""
import json
import sys

import networkx as nx
import numpy as np

path, source, sink = sys.argv[1:]
graph = nx.read_weighted_edgelist(path)
print(
    json.dumps(
        {
            "minCut": nx.stoer_wagner(graph)[0],
            "between": nx.maximum_flow_value(graph, source, sink, capacity="weight"),
            "gap": np.linalg.eigvalsh(nx.normalized_laplacian_matrix(graph).toarray())[1],
        }
    )
)
