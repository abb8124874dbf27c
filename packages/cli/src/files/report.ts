import type { Method, Proof } from '@cutstream/analysis/methods';
import { foldedCount, suggestRollUp } from '@cutstream/core/fold';
import type { Guarantee } from '@cutstream/core/graph';
import { counted, formatCount, type Reading } from '@cutstream/formats/source';
import { type Outcome, planFor, type Request } from '@cutstream/library/engine';

/** A graph that keeps more than this share of its edges has hardly shrunk. */
const HARDLY_SHRUNK = 0.75;

/** A sparser graph stays as it is whatever its weights. */
const FEWEST_EDGES_PER_VERTEX = 2;

/** Beyond this ratio of the heaviest weight to the lightest, a sum of the two loses the lighter. */
const WIDEST_WEIGHT_RANGE = 2 ** 52;

/** Below this a number has fewer digits. */
const LEAST_FULL_WEIGHT = 2 ** -1022;

/** What `--report` writes. */
export interface Report {
  version: 1;
  input: Pick<Reading, 'name' | 'format' | 'description' | 'events'> & {
    /** NaN, which JSON writes as null, when one pass folded some and so could not count them. */
    vertices: number;
    /** Null when one pass dropped some, and so could not count them. */
    edges: number | null;
    totalWeight: number;
  };
  /** Hyperedges count as edges, here and in the input. */
  edges: number;
  heldEdges: number | null;
  /** Present when a roll-up folded some ids: the output's vertices, and how many of them hold several ids. */
  rollUp?: { vertices: number; folded: number };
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

export function reportOf(reading: Reading, result: Outcome, options: Request & { workers: number }): Report {
  const { name, format, description, events, warnings } = reading;
  const {
    graph,
    hypergraph,
    error,
    guarantee,
    proof,
    folding,
    inputEdges = null,
    inputVertices = NaN,
    totalWeight,
  } = result;
  const { maxEdges = null, method, seed, workers } = options;
  return {
    version: 1,
    input: { name, format, description, events, vertices: inputVertices, edges: inputEdges, totalWeight },
    edges: graph.weights.length + (hypergraph?.weights.length ?? 0),
    heldEdges: result.heldEdges ?? null,
    rollUp: folding && { vertices: graph.vertexCount, folded: foldedCount(folding) },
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

export function summaryOf(report: Report, result: Outcome, options: Request): string {
  const { input, edges, seconds, rollUp } = report;
  const edge = options.hypergraph ? 'hyperedge' : 'edge';
  const pairs = input.edges === null ? [] : [counted(input.edges, edge)];
  const vertices = Number.isNaN(input.vertices) ? [] : [counted(input.vertices, 'vertex', 'vertices')];
  const sizes = [counted(input.events, 'event'), ...vertices, ...pairs];
  const [whole, unit] = input.edges === null ? [input.events, 'events'] : [input.edges, `${edge}s`];
  const share = whole > 0 ? ` (${percent(edges / whole)} of the ${unit})` : '';
  const lines = [
    `Input:  ${sizes.join(', ')}, total weight ${Number(input.totalWeight.toPrecision(15))}`,
    `Output: ${counted(edges, edge)}${share} in ${seconds.toFixed(1)} s`,
    `Error:  ${errorText(report, options)}`,
  ];
  if (rollUp) {
    const folded = `${counted(rollUp.vertices, 'vertex', 'vertices')}, of which ${formatCount(rollUp.folded)} hold several ids`;
    lines.push(`Folded: ${folded}. The error is that of cuts which split none of those.`);
    const missed = result.folding!.vertices.reduce((most, entry) => Math.max(most, entry.missed), 0);
    if (missed > 0) {
      lines.push(
        `One pass may have counted up to ${roundedUp(missed)} of a vertex's weight in a prefix around it. A query gives that as its slack.`,
      );
    }
  }
  const suggested = options.rollUp === undefined && !rollUp ? suggestRollUp(result.graph) : undefined;
  if (suggested !== undefined) lines.push(rollUpAdvice(suggested));
  else if (report.epsilon !== null && edges > HARDLY_SHRUNK * whole) {
    lines.push(sizeAdvice(report, result, report.epsilon, options));
  }
  return `${lines.join('\n')}\n`;
}

/** For a format with no room for a note, from which a query would take the sparsifier for the whole graph. */
export function lostBoundAdvice({ error, folding, hypergraph }: Outcome, format: string): string {
  const lost = `${format.toUpperCase()} cannot record the ${folding ? 'roll-up' : 'error'}.`;
  if (folding)
    return hypergraph ? `${lost}\n` : `${lost} For queries with honest bounds, write .graphml, .gexf or .json.\n`;
  if (error === 0 || error >= 0.999) return '';
  const instead = hypergraph ? '' : ', or write .graphml, .gexf or .json';
  return `${lost} Give a query --input-error ${Math.ceil(1000 * error - 1e-9) / 1000}${instead}.\n`;
}

function percent(share: number): string {
  return `${Number((100 * share).toPrecision(3))}%`;
}

function errorText({ error, guarantee, proof, input, rollUp }: Report, options: Request): string {
  // Rounded up, so that the figure shown is a bound too.
  const bound = `every cut is within ${Math.ceil(1000 * error - 1e-9) / 10}%`;
  if (error === 0 && rollUp) return 'none from sampling: no edge of the folded graph was dropped';
  if (guarantee === 'exact') return 'none, the result is exact: no edge was dropped';
  if (guarantee === 'certified') return `${bound}, certified against the whole ${rollUp ? 'folded ' : ''}graph`;
  if (proof)
    return `${bound}, proven by ${proof.theorem}; the failure probability is at most ${roundedUp(proof.failureProbability)}`;
  if (options.hypergraph) return `${bound}, estimated; cutstream verify --hypergraph measures it`;
  if (rollUp) return `${bound}, estimated`;
  const limit = planFor(options).exactEdges;
  const tooLarge = limit > 0 && (input.edges ?? Infinity) > limit;
  return `${bound}, estimated${tooLarge ? ` (over ${formatCount(limit)} edges, so one pass)` : ''}; cutstream verify measures it`;
}

function roundedUp(figure: number): string {
  const unit = 10 ** (Math.floor(Math.log10(figure)) - 1);
  return (Math.ceil(figure / unit - 1e-9) * unit).toPrecision(2);
}

function rollUpAdvice(vertices: number): string {
  return (
    'Most vertices have only a few edges, and keep them all at any epsilon. ' +
    `Try --roll-up ${vertices}, which folds light vertices into their prefixes.`
  );
}

function sizeAdvice(
  report: Report,
  { graph }: Outcome,
  epsilon: number,
  { guarantee, method, hypergraph }: Request,
): string {
  if (guarantee)
    return 'Proven constants keep most edges of all but the densest graphs. Without --guarantee, the error is measured.';
  if (method === 'uniform')
    return 'Uniform sampling shrinks only a graph whose minimum cut is large. Try it without --method.';
  if (hypergraph)
    return `This hypergraph is too sparse to shrink much at epsilon ${epsilon}. Try a larger --epsilon, or --max-edges N.`;
  const heaviest = graph.weights.reduce((most, weight) => Math.max(most, weight), 0);
  if (heaviest < LEAST_FULL_WEIGHT)
    return 'The weights are too near 0 to have the digits that sampling needs. Scale them up.';
  const mightShrink = graph.weights.length > FEWEST_EDGES_PER_VERTEX * graph.vertexCount;
  if (mightShrink && graph.weights.some((weight) => heaviest / weight > WIDEST_WEIGHT_RANGE))
    return 'The weights span too wide a range for a check to converge. Try --no-certify, or leave out the lightest edges.';
  return sparseAdvice(graph.vertexCount, report, epsilon);
}

function sparseAdvice(vertices: number, { input, edges, rollUp }: Report, epsilon: number): string {
  const degree = (2 * (rollUp ? edges : (input.edges ?? edges))) / vertices;
  const looser =
    epsilon < 0.5 ? `a larger --epsilon (such as ${Number(Math.min(0.5, 2 * epsilon).toPrecision(2))}), or ` : '';
  return (
    `This graph is too sparse to shrink much at epsilon ${epsilon}: a vertex has ${degree.toFixed(1)} edges on average, ` +
    `and its cut needs most of them. Try ${looser}--max-edges N for the best accuracy within a size.`
  );
}
