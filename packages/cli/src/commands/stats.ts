import { components, type Graph, totalWeight } from '@cutstream/core/graph';
import { readGraph } from '@cutstream/formats/read';
import type { Command } from 'commander';
import { addInputFlags, type InputFlags, inputOptions, printReading } from '../flags';

export function define(command: Command): void {
  command
    .description("print a graph's exact size and weight as JSON")
    .argument('<file>', 'the graph, or - for standard input')
    .addHelpText('after', '\nExample:\n  cutstream stats flows.csv --weight bytes');
  addInputFlags(command).action(async (file: string, flags: InputFlags) => {
    const { graph, reading, loops } = await readGraph(file, inputOptions(flags));
    printReading(reading);
    const { events, format, warnings } = reading;
    console.log(JSON.stringify({ ...measure(graph), events, loops, format, warnings }));
  });
}

function measure(graph: Graph): Record<string, number | null> {
  const { vertexCount, sources, targets, weights } = graph;
  const degrees = new Int32Array(vertexCount);
  for (let edge = 0; edge < weights.length; edge++) {
    degrees[sources[edge]]++;
    degrees[targets[edge]]++;
  }
  return {
    vertices: vertexCount,
    edges: weights.length,
    totalWeight: totalWeight(graph),
    minWeight: weights.length > 0 ? weights.reduce((a, b) => Math.min(a, b)) : null,
    maxWeight: weights.length > 0 ? weights.reduce((a, b) => Math.max(a, b)) : null,
    components: components(graph).count,
    isolated: degrees.filter((degree) => degree === 0).length,
    maxDegree: degrees.reduce((a, b) => Math.max(a, b), 0),
  };
}
