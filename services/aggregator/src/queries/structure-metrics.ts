import { setTimeout } from 'node:timers/promises';
import type { BottlenecksAnswer, ExpansionAnswer, MinCutAnswer } from '@cutstream/analysis/queries';
import { messageOf } from '@cutstream/core/primitives';
import type { Logger } from '@cutstream/runtime/logging';
import type { Registry } from '@cutstream/runtime/metrics';
import { Counter, Gauge } from 'prom-client';
import type { Published } from '../versions';
import type { Question } from './question';

const HELP = {
  components: 'Connected components of the graph.',
  min_cut: 'Weight of the global minimum cut; 0 when the graph is disconnected.',
  largest_component_min_cut: 'Weight of the minimum cut of the largest component.',
  bottleneck_conductance: 'Conductance of the worst bottleneck; absent when none is weaker than chance.',
  bottleneck_cut: 'Weight that crosses the worst bottleneck; absent when none is weaker than chance.',
  spectral_gap: 'Spectral gap of the largest component.',
  structure_version: 'The version on which the components, cuts and gap were measured.',
};

type Figures = Partial<Record<keyof typeof HELP, number>>;

/** How soon a change is noticed once the interval has passed. */
const POLL_MS = 250;

/** Gauges of the graph's structure. A figure that is undefined for the graph, or was not found in time, is absent. */
export class StructureMetrics {
  private figures: Figures = {};
  private readonly failures: Counter;

  constructor(
    registry: Registry,
    private readonly logger: Logger,
    private readonly ask: (published: Published, question: Question) => Promise<string>,
  ) {
    this.failures = new Counter({
      name: 'cutstream_graph_failures_total',
      help: 'Measurements of the structure that failed or passed the time limit.',
      registers: [registry],
    });
    for (const name of Object.keys(HELP) as (keyof Figures)[]) {
      const read = (): number | undefined => this.figures[name];
      new Gauge({
        name: `cutstream_graph_${name}`,
        help: HELP[name],
        registers: [registry],
        collect(): void {
          const value = read();
          if (value === undefined) this.remove();
          else this.set(value);
        },
      });
    }
  }

  /** Measures each new version that it meets, and rests for the interval after each. Rejects once aborted. */
  async follow(current: () => Published, intervalMs: number, signal: AbortSignal): Promise<never> {
    for (let measured: Published | undefined; ;) {
      const published = current();
      const isDue = published !== measured && published.graph.vertexCount > 1;
      if (published !== measured) this.figures = isDue ? await this.measure(published, signal) : trivial(published);
      measured = published;
      await setTimeout(isDue ? intervalMs : Math.min(POLL_MS, intervalMs), undefined, { signal });
    }
  }

  private async measure(published: Published, signal: AbortSignal): Promise<Figures> {
    const attempt = async <Answer>(question: Question): Promise<Answer | undefined> => {
      try {
        return JSON.parse(await this.ask(published, { ...question, figuresOnly: true })) as Answer;
      } catch (error) {
        signal.throwIfAborted();
        this.failures.inc();
        this.logger.warn({ err: error }, `no ${question.kind} metric: ${messageOf(error)}`);
        return undefined;
      }
    };
    const minCut = await attempt<MinCutAnswer>({ kind: 'mincut', query: { maxCrossing: 0 } });
    const hasEdges = published.graph.weights.length > 0 || published.hypergraph !== undefined;
    const ofLargest =
      hasEdges && minCut?.components !== 1
        ? await attempt<MinCutAnswer>({ kind: 'mincut', query: { largestComponent: true, maxCrossing: 0 } })
        : minCut;
    const found = await attempt<BottlenecksAnswer>({ kind: 'bottlenecks', query: { maxCrossing: 0 } });
    const worst = found?.bottlenecks.find(({ weak }) => weak);
    // The gap is not defined for hyperedges.
    const expansion = published.hypergraph
      ? undefined
      : await attempt<ExpansionAnswer>({ kind: 'expansion', query: {} });
    return {
      components: minCut?.components ?? found?.components,
      min_cut: minCut?.value,
      largest_component_min_cut: ofLargest?.value,
      bottleneck_conductance: worst?.conductance,
      bottleneck_cut: worst?.value,
      spectral_gap: expansion?.largestComponent.gap.value,
      structure_version: published.version,
    };
  }
}

function trivial({ graph, version }: Published): Figures {
  return { components: graph.vertexCount, structure_version: version };
}
