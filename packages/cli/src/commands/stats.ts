import { components, type Graph, type Hypergraph, totalWeight } from '@cutstream/core/graph';
import { UnionFind } from '@cutstream/core/primitives';
import { readHypergraph } from '@cutstream/formats/hypergraph';
import { readGraph } from '@cutstream/formats/read';
import type { Command } from 'commander';
import { addInputFlags, type InputFlags, inputOptions, printReading } from '../flags';

type Measures = Record<string, number | null>;

export function define(command: Command): void {
  command
    .description("print a graph's exact size and weight as JSON")
    .argument('<file>', 'the graph, or - for standard input')
    .option('--hypergraph', 'the file has hyperedges: hMETIS, HIF, or a list of members on each line')
    .addHelpText('after', '\nExample:\n  cutstream stats flows.csv --weight bytes');
  addInputFlags(command).action(async (file: string, flags: InputFlags & { hypergraph?: boolean }) => {
    const read = await (flags.hypergraph ? readHypergraph : readGraph)(file, inputOptions(flags));
    const { reading, labels, bound } = read;
    printReading(reading);
    const { events, format, preset, unit, passedOver, skipped, warnings } = reading;
    const measures = 'loops' in read ? measureGraph(read.graph) : measureHypergraph(read.hypergraph);
    const loops = 'loops' in read ? read.loops : undefined;
    const labelled = labels?.filter((label) => label !== undefined).length;
    const input = { events, loops, labelled, ...bound, format, preset, unit, passedOver, skipped: skipped?.count };
    console.log(JSON.stringify({ ...measures, ...input, warnings }));
  });
}

function measureGraph(graph: Graph): Measures {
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
    ...weightRange(weights),
    components: components(graph).count,
    ...degreeMeasures(degrees),
  };
}

/** Hyperedges are distinct sets of two or more members. */
function measureHypergraph({ vertexCount, offsets, members, weights }: Hypergraph): Measures {
  const degrees = new Int32Array(vertexCount);
  const sets = new UnionFind(vertexCount);
  let componentCount = vertexCount;
  let maxMembers = 0;
  for (let edge = 0; edge < weights.length; edge++) {
    maxMembers = Math.max(maxMembers, offsets[edge + 1] - offsets[edge]);
    for (let at = offsets[edge]; at < offsets[edge + 1]; at++) {
      degrees[members[at]]++;
      if (sets.union(members[offsets[edge]], members[at])) componentCount--;
    }
  }
  return {
    vertices: vertexCount,
    hyperedges: weights.length,
    totalWeight: weights.reduce((a, b) => a + b, 0),
    ...weightRange(weights),
    memberships: offsets[weights.length],
    maxMembers,
    components: componentCount,
    ...degreeMeasures(degrees),
  };
}

function weightRange(weights: Float64Array): Measures {
  return {
    minWeight: weights.length > 0 ? weights.reduce((a, b) => Math.min(a, b)) : null,
    maxWeight: weights.length > 0 ? weights.reduce((a, b) => Math.max(a, b)) : null,
  };
}

function degreeMeasures(degrees: Int32Array): Measures {
  return {
    isolated: degrees.filter((degree) => degree === 0).length,
    maxDegree: degrees.reduce((a, b) => Math.max(a, b), 0),
  };
}
