import type { Method, Proof } from '@cutstream/analysis/methods';
import type { Guarantee } from '@cutstream/core/graph';
import { counted, formatCount, type Reading } from '@cutstream/formats/source';
import { exactEdgesFor, type Sparsified, type SparsifyOptions } from '@cutstream/library/engine';

/** A graph that keeps more than this share of its edges has hardly shrunk. */
const HARDLY_SHRUNK = 0.75;

type SummaryOptions = SparsifyOptions & { hypergraph?: boolean };

/** What `--report` writes. */
export interface Report {
  version: 1;
  input: Pick<Reading, 'name' | 'format' | 'description' | 'events'> & {
    vertices: number;
    /** Null when one pass dropped some, and so could not count them. */
    edges: number | null;
    totalWeight: number;
  };
  /** Hyperedges count as edges, here and in the input. */
  edges: number;
  heldEdges: number | null;
  error: number;
  guarantee: Guarantee;
  proof?: Proof;
  method?: Method;
  epsilon: number | null;
  maxEdges: number | null;
  seed?: number;
  workers: number;
  seconds: number;
  warnings: string[];
}

export function reportOf(reading: Reading, result: Sparsified, options: SparsifyOptions & { workers: number }): Report {
  const { name, format, description, events, warnings } = reading;
  const { graph, hypergraph, error, guarantee, proof, inputEdges = null, totalWeight } = result;
  const { maxEdges = null, method, seed, workers } = options;
  return {
    version: 1,
    input: { name, format, description, events, vertices: graph.vertexCount, edges: inputEdges, totalWeight },
    edges: graph.weights.length + (hypergraph?.weights.length ?? 0),
    heldEdges: result.heldEdges ?? null,
    error,
    guarantee,
    proof,
    method,
    epsilon: maxEdges === null ? (options.epsilon ?? null) : null,
    maxEdges,
    seed,
    workers,
    seconds: Number(process.uptime().toFixed(3)),
    warnings,
  };
}

export function summaryOf(report: Report, options: SummaryOptions): string {
  const { input, edges, seconds } = report;
  const edge = options.hypergraph ? 'hyperedge' : 'edge';
  const pairs = input.edges === null ? [] : [counted(input.edges, edge)];
  const sizes = [counted(input.events, 'event'), counted(input.vertices, 'vertex', 'vertices'), ...pairs];
  const [whole, unit] = input.edges === null ? [input.events, 'events'] : [input.edges, `${edge}s`];
  const share = whole > 0 ? ` (${percent(edges / whole)} of the ${unit})` : '';
  const lines = [
    `Input:  ${sizes.join(', ')}, total weight ${Number(input.totalWeight.toPrecision(15))}`,
    `Output: ${counted(edges, edge)}${share} in ${seconds.toFixed(1)} s`,
    `Error:  ${errorText(report, options)}`,
  ];
  if (report.epsilon !== null && edges > HARDLY_SHRUNK * whole) lines.push(sizeAdvice(report, report.epsilon, options));
  return `${lines.join('\n')}\n`;
}

function percent(share: number): string {
  return `${Number((100 * share).toPrecision(3))}%`;
}

function errorText({ error, guarantee, proof, input }: Report, options: SummaryOptions): string {
  // Rounded up, so that the figure shown is a bound too.
  const bound = `every cut is within ${Math.ceil(1000 * error - 1e-9) / 10}%`;
  if (guarantee === 'exact') return 'none, the result is exact: no edge was dropped';
  if (guarantee === 'certified') return `${bound}, certified against the whole graph`;
  if (proof)
    return `${bound}, proven by ${proof.theorem}; the failure probability is at most ${roundedUp(proof.failureProbability)}`;
  if (options.hypergraph) return `${bound}, estimated; cutstream verify --hypergraph measures it`;
  const limit = exactEdgesFor(options);
  const tooLarge = limit > 0 && (input.edges ?? Infinity) > limit;
  return `${bound}, estimated${tooLarge ? ` (over ${formatCount(limit)} edges, so one pass)` : ''}; cutstream verify measures it`;
}

function roundedUp(probability: number): string {
  const unit = 10 ** (Math.floor(Math.log10(probability)) - 1);
  return (Math.ceil(probability / unit - 1e-9) * unit).toPrecision(2);
}

function sizeAdvice(report: Report, epsilon: number, { guarantee, method, hypergraph }: SummaryOptions): string {
  if (guarantee)
    return 'Proven constants keep most edges of all but the densest graphs. Without --guarantee, the error is measured.';
  if (method === 'uniform')
    return 'Uniform sampling shrinks only a graph whose minimum cut is large. Try it without --method.';
  if (hypergraph)
    return `This hypergraph is too sparse to shrink much at epsilon ${epsilon}. Try a larger --epsilon, or --max-edges N.`;
  return sparseAdvice(report, epsilon);
}

function sparseAdvice({ input, edges }: Report, epsilon: number): string {
  const degree = (2 * (input.edges ?? edges)) / input.vertices;
  const looser =
    epsilon < 0.5 ? `a larger --epsilon (such as ${Number(Math.min(0.5, 2 * epsilon).toPrecision(2))}), or ` : '';
  return (
    `This graph is too sparse to shrink much at epsilon ${epsilon}: a vertex has ${degree.toFixed(1)} edges on average, ` +
    `and its cut needs most of them. Try ${looser}--max-edges N for the best accuracy within a size.`
  );
}
