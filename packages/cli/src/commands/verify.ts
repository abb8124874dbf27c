import { InputError } from '@cutstream/core/primitives';
import { readHypergraph } from '@cutstream/formats/hypergraph';
import { readGraph } from '@cutstream/formats/read';
import { type SparsifierVerification, verifySparsifier } from '@cutstream/library/engine';
import { type Command, InvalidArgumentError } from 'commander';
import { prepareToSolve } from '../files';
import { addInputFlags, type InputFlags, inputOptions, printReading } from '../flags';

interface VerifyFlags extends InputFlags {
  epsilon?: number;
  hypergraph?: boolean;
}

/** A cut that is off by exactly ε must not fail on its last bit. */
const ROUNDING = 1e-12;

export function define(command: Command): void {
  command
    .description("measure how well any tool's sparsifier keeps a graph's cuts, as JSON")
    .argument('<graph>', 'the whole graph, to which the input flags apply')
    .argument('<sparsifier>', 'the sparsifier; either file may be - for standard input')
    .option('--epsilon <error>', 'exit with 1 if a cut is found that is off by more than this', parseLimit)
    .option('--hypergraph', 'both files have hyperedges, as for sparsify')
    .addHelpText('after', '\nExample:\n  cutstream verify flows.csv small.tsv --epsilon 0.2');
  addInputFlags(command).action(run);
}

async function run(graphFile: string, sparsifierFile: string, flags: VerifyFlags): Promise<void> {
  if (graphFile === '-' && sparsifierFile === '-') throw new InputError('only one of the files can be standard input');
  const graph = await (flags.hypergraph ? readHypergraph : readGraph)(graphFile, inputOptions(flags));
  printReading(graph.reading);
  const sparsifier = await (flags.hypergraph
    ? readHypergraph(sparsifierFile, { expectWeights: true })
    : readGraph(sparsifierFile));
  printReading(sparsifier.reading);
  prepareToSolve(graph.graph);
  const result = verifySparsifier(graph, sparsifier, flags.epsilon);
  const { epsilon } = flags;
  const verdict = epsilon === undefined ? undefined : judge(result, epsilon);
  const { cut, ...figures } = result;
  const report = { ...figures, epsilon, certified: verdict && verdict === 'certified', cut };
  // JSON has no infinity, and null would pass a careless `worstCut <= epsilon`.
  console.log(JSON.stringify(report, (_, value: unknown) => (value === Infinity ? Number.MAX_VALUE : value)));
  for (const line of describe(result, flags)) process.stderr.write(`${line}\n`);
  if (verdict) process.stderr.write(`${VERDICTS[verdict]} ${epsilon}.\n`);
  if (verdict === 'failed') process.exitCode = 1;
}

const VERDICTS = {
  failed: 'Failed: that cut is off by more than',
  certified: 'Certified: no cut is off by more than',
  open: 'Not certified, but no cut was found that is off by more than',
};

function judge(
  { worstCut, exhaustive, spectralBound }: SparsifierVerification,
  epsilon: number,
): keyof typeof VERDICTS {
  if (worstCut > epsilon + ROUNDING) return 'failed';
  return exhaustive || (spectralBound ?? Infinity) <= epsilon ? 'certified' : 'open';
}

function* describe(result: SparsifierVerification, { hypergraph }: VerifyFlags): Generator<string> {
  const { worstCut, spectralBound, exhaustive, missingVertices, foreignVertices, foreignEdges } = result;
  if (result.rolledUpFrom) {
    yield `The sparsifier is rolled up, so the graph was folded onto its ${result.vertices} vertices, and only cuts that split none of them were measured.`;
  }
  if (result.afterSlack) {
    yield `It comes from a stream, so no check bounds its cuts. After their slack, the worst of those tried is off by ${percent(worstCut)}.`;
    return;
  }
  if (result.rolledUpFrom && foreignEdges + foreignVertices > 0) {
    yield 'A roll-up from one pass or a service counts some weight in an enclosing prefix. This file does not record that slack, so it counts here as error. GraphML, GEXF and JSON record it.';
  }
  if (missingVertices > 0) yield `Warning: vertices that have no edge in the sparsifier: ${missingVertices}`;
  if (foreignVertices > 0) yield `Warning: vertices of the sparsifier that are not in the graph: ${foreignVertices}`;
  if (foreignEdges > 0) yield `Warning: edges of the sparsifier that are not in the graph: ${foreignEdges}`;
  if (worstCut === Infinity) {
    yield 'The sparsifier crosses a cut that is empty in the graph, so its error is infinite.';
    return;
  }
  yield `The worst cut ${exhaustive ? 'of all' : 'found'} is off by ${percent(worstCut)}.`;
  if (hypergraph && exhaustive) return;
  if (hypergraph) yield 'No spectral check bounds the cuts of a hypergraph, so that figure is estimated.';
  else if (spectralBound === null) yield 'The spectral check did not converge, so it certifies nothing.';
  else yield `The spectral check bounds every cut's error by ${percent(spectralBound)}.`;
}

function percent(share: number): string {
  return `${(100 * share).toFixed(2)}%`;
}

function parseLimit(text: string): number {
  const value = text.trim() === '' ? NaN : Number(text);
  if (value >= 0 && value < Infinity) return value;
  throw new InvalidArgumentError('Expected a number of 0 or more, such as 0.2.');
}
