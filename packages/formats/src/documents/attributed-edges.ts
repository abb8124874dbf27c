import { InputError } from '@cutstream/core/primitives';
import { weightColumns } from '../mapping';
import { RecordReader } from '../record-files';
import { counted, formatCount, isNumber, parseWeight, quote, skipBadRow } from '../source';
import { checkedId } from '../tables';
import { type Document } from './document';

export type Attributes = Record<string, string | undefined>;

interface Edge {
  source: number;
  target: number;
  attributes: Attributes;
  line: number;
}

const SAMPLE_EDGES = 2000;
const MAX_NAMES = 500;
/** Numbers that identify or draw an edge. */
const NO_MEASURE = /^(id|key|networkx_key|(label)?fontsize|arrowsize|minlen)$/i;

/** A file chooses the names, so they must not meet those of `Object.prototype`. An object with none at all is slow. */
const NO_NAMES = Object.create(null) as object;

export function noAttributes(): Attributes {
  return Object.create(NO_NAMES) as Attributes;
}

/** Takes edges that have named attributes, finds the weight among those, and warns where that choice may be wrong. */
export class AttributedEdges {
  /** The format says that an edge with no weight weighs 1, and its writer relied on that. */
  omitsUnitWeights = false;
  /** Each attribute so far, with the first number that it held. */
  private readonly names = new Map<string, string | undefined>();
  /** The first edges wait here until the weight is chosen. */
  private waiting?: Edge[] = [];
  private weightName?: string;
  /** For a weight that is an expression, and for a filter. */
  private mapping?: RecordReader;
  /** No other attribute can matter any more. */
  private isSettled = false;
  private count = 0;
  private readonly unweighted = { count: 0, firstLine: 0 };

  constructor(private readonly document: Document) {}

  vertex(id: string, line: number): number {
    return this.document.batch.ids.intern(checkedId(id, line));
  }

  /** Makes known an attribute that the first edges may lack. */
  declare(name: string): void {
    if (!this.names.has(name) && this.names.size < MAX_NAMES) this.names.set(name, undefined);
  }

  add(source: string, target: string, attributes: Attributes, line: number): void {
    const edge = { source: this.vertex(source, line), target: this.vertex(target, line), attributes, line };
    if (!this.isSettled)
      for (const name in attributes) if (this.names.get(name) === undefined) this.learn(name, attributes[name]);
    if (!this.waiting) this.push(edge);
    else if (this.waiting.push(edge) === SAMPLE_EDGES) this.flush();
  }

  finish(): void {
    this.flush();
    if (this.mapping) return;
    const { reading, options } = this.document;
    const { weightName, unweighted, count } = this;
    const hasWeights = weightName !== undefined && unweighted.count < count;
    reading.description = hasWeights ? `weight = ${quote(weightName)}` : 'no weights';
    if (!hasWeights) return this.explainNoWeights();
    const better = this.likeliestWeight();
    if (options.weight === undefined && better !== undefined && better !== weightName)
      reading.warnings.push(
        `Later edges also have ${quote(better)}. If that is the weight, pass --weight ${quote(better)}.`,
      );
    if (unweighted.count === 0 || options.defaultWeight !== undefined || this.omitsUnitWeights) return;
    reading.warnings.push(unweightedWarning(unweighted, count, quote(weightName)));
  }

  private learn(name: string, value?: string): void {
    this.declare(name);
    if (value === undefined || !this.names.has(name) || !/^\s*[-+.\d]/.test(value) || !isNumber(value.trim())) return;
    this.names.set(name, value.trim());
    if (!this.waiting && this.document.options.weight === undefined) this.weightName ??= this.likeliestWeight();
  }

  private likeliestWeight(): string | undefined {
    if (this.names.has('weight')) return 'weight';
    const names = [...this.names.keys()];
    const ranked = weightColumns(names, []).map((index) => names[index]);
    return ranked.find((name) => /^weight$/i.test(name) || this.names.get(name) !== undefined);
  }

  private flush(): void {
    const { waiting } = this;
    if (!waiting) return;
    const { options, reading } = this.document;
    const { weight = this.likeliestWeight() ?? 'none' } = options;
    this.waiting = undefined;
    this.weightName = weight === 'none' ? undefined : weight;
    if (options.where?.length || (/[+*,]/.test(weight) && !this.names.has(weight))) {
      const sample = waiting.map((edge) => this.recordOf(edge));
      const fields = { ...options, source: 'source', target: 'target', weight, time: 'none', preset: 'none' } as const;
      this.mapping = new RecordReader(sample, fields, reading, { noun: 'line' });
    }
    for (const edge of waiting) this.push(edge);
    this.isSettled = (weight === 'weight' || options.weight !== undefined) && this.unweighted.count < this.count;
  }

  private recordOf({ source, target, attributes }: Edge): Attributes {
    const { ids } = this.document.batch;
    return { ...attributes, source: ids.name(source), target: ids.name(target) };
  }

  private push(edge: Edge): void {
    const { batch, options, reading } = this.document;
    const { source, target, attributes, line } = edge;
    if (this.mapping) return this.mapping.push(this.recordOf(edge), batch, line);
    const text = this.weightName === undefined ? undefined : attributes[this.weightName];
    this.count++;
    if (text === undefined || text === '') {
      if (this.unweighted.count++ === 0) this.unweighted.firstLine = line;
      return batch.push(source, target, options.defaultWeight ?? 1, NaN, undefined, line);
    }
    try {
      batch.push(
        source,
        target,
        parseWeight(text, line, { decimal: options.decimal ?? 'point' }),
        NaN,
        undefined,
        line,
      );
    } catch (error) {
      skipBadRow(reading, options, error);
    }
  }

  private explainNoWeights(): void {
    const { reading, options } = this.document;
    const { weight } = options;
    if (weight === 'none' || this.count === 0 || (weight === 'weight' && reading.format === 'GEXF')) return;
    const measures = [...this.names].filter(([name, value]) => value !== undefined && !NO_MEASURE.test(name));
    const shown = measures.slice(0, 8).map(([name, value]) => `${quote(name)} (such as ${value!.slice(0, 24)})`);
    if (weight !== undefined) {
      const others = shown.length > 0 ? `Those with numbers are ${shown.join(', ')}` : 'None of theirs holds numbers';
      throw new InputError(`edges have no attribute ${quote(weight)} for --weight. ${others}`);
    }
    if (measures.length === 0) return;
    reading.warnings.push(
      `No attribute is named like a weight, so every edge counts as ${options.defaultWeight ?? 1}. ` +
        `These hold numbers: ${shown.join(', ')}. ` +
        `To use one, pass --weight ${measures.length === 1 ? quote(measures[0][0]) : 'with its name'}.`,
    );
  }
}

function unweightedWarning(lacking: { count: number; firstLine: number }, edges: number, what: string): string {
  return (
    `Only some edges have a weight: ${what} is missing from ${formatCount(lacking.count)} of ${counted(edges, 'edge')}, ` +
    `first on line ${lacking.firstLine}, and each of those counts as 1. ` +
    'Pass --default-weight 0 to leave them out, or another number to say what they weigh.'
  );
}
