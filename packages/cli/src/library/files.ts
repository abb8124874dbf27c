import { InputError } from '@cutstream/core/errors';
import { readGraph as readNamedGraph } from '@cutstream/formats/files/read-graph';
import type { FileInput, Reading, ReadOptions } from '@cutstream/formats/files/reading';
import { writeOutput } from '@cutstream/formats/files/write-file';
import { graphChunks } from '@cutstream/formats/files/write-graph';
import { outputFormatOf } from '../files/output-format';
import { type GraphInput, toPlain, toSubject, type WeightedGraph } from './graph';

/** Reads a file in any format that the command does. `reading` says how, and holds the warnings. */
export async function readGraph(
  input: FileInput,
  options?: ReadOptions,
): Promise<WeightedGraph & { reading: Reading }> {
  const named = await readNamedGraph(input, options);
  return { ...toPlain(named), reading: named.reading };
}

/** Writes atomically, in the format that the extension names. */
export async function writeGraph(path: string, graph: GraphInput): Promise<void> {
  const named = toSubject(graph);
  if (named.hypergraph) throw new InputError('writeGraph writes edges, and this graph has hyperedges');
  await writeOutput(path, graphChunks(named, outputFormatOf(path)));
}
