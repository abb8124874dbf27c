import { hypergraphChunks, readHypergraph } from '@cutstream/formats/hypergraph';
import { readGraph as readNamedGraph } from '@cutstream/formats/read';
import type { FileInput, Reading, ReadOptions } from '@cutstream/formats/source';
import { graphChunks, outputFormatOf, writeOutput } from '@cutstream/formats/write';
import { type GraphInput, toPlain, toBoundedGraph, type WeightedGraph } from './graph';

/** Reads a file in any format that the command does. `reading` says how, and holds the warnings. */
export async function readGraph(
  input: FileInput,
  options?: ReadOptions & { hypergraph?: boolean },
): Promise<WeightedGraph & { reading: Reading }> {
  const named = await (options?.hypergraph ? readHypergraph : readNamedGraph)(input, options);
  return { ...toPlain(named), reading: named.reading };
}

/** Writes atomically, in the format that the extension names. */
export async function writeGraph(path: string, graph: GraphInput): Promise<void> {
  const named = toBoundedGraph(graph);
  await writeOutput(path, (named.hypergraph ? hypergraphChunks : graphChunks)(named, outputFormatOf(path)));
}
