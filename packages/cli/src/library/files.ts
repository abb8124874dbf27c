import { readGraph as readNamedGraph } from '@cutstream/formats/files/read-graph';
import type { FileInput, Reading, ReadOptions } from '@cutstream/formats/files/reading';
import { writeOutput } from '@cutstream/formats/files/write-file';
import { graphChunks } from '@cutstream/formats/files/write-graph';
import { readHypergraph } from '@cutstream/formats/hypergraph/read-hypergraph';
import { hypergraphChunks } from '@cutstream/formats/hypergraph/write-hypergraph';
import { outputFormatOf } from '../files/output-format';
import { type GraphInput, toPlain, toSubject, type WeightedGraph } from './graph';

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
  const named = toSubject(graph);
  await writeOutput(path, (named.hypergraph ? hypergraphChunks : graphChunks)(named, outputFormatOf(path)));
}
