"""Plot the worst cut against the edges kept, a panel for each graph: plot.py RESULTS.json OUTPUT.svg."""
import json
import sys

import matplotlib

matplotlib.use("svg")
import matplotlib.pyplot as plt
from matplotlib.ticker import FuncFormatter, LogLocator, NullFormatter

results_path, output_path = sys.argv[1:]
with open(results_path) as results:
    rows = [row for row in json.load(results) if row.get("worstCut")]
graphs, tools = (list(dict.fromkeys(row[key] for row in rows)) for key in ("graph", "tool"))

plt.rcParams.update({"svg.fonttype": "none", "svg.hashsalt": "peers", "font.size": 9})
figure, [panels] = plt.subplots(
    1, len(graphs), figsize=(9, 4), sharex=True, sharey=True, squeeze=False, layout="constrained"
)
lines = {}
for graph, panel in zip(graphs, panels):
    for index, (tool, marker) in enumerate(zip(tools, "osv^Dx")):
        points = sorted((row["kept"], row["worstCut"]) for row in rows if (row["graph"], row["tool"]) == (graph, tool))
        if points:
            [lines[tool]] = panel.loglog(*zip(*points), marker=marker, color=f"C{index}")
    panel.set(title=graph, xlabel="edges kept")
    panel.grid(alpha=0.3)
    for axis in (panel.xaxis, panel.yaxis):
        axis.set_major_locator(LogLocator(subs=(1, 2, 5)))
        axis.set_major_formatter(FuncFormatter(lambda value, _: f"{value:,g}"))
        axis.set_minor_formatter(NullFormatter())
panels[0].set_ylabel("relative error of the worst cut found")
figure.legend(lines.values(), lines.keys(), loc="outside lower center", ncols=3, frameon=False)
figure.savefig(output_path, metadata={"Date": None, "Creator": None})
