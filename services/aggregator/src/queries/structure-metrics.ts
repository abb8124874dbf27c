import { setTimeout } from 'node:timers/promises';
import type { BottlenecksAnswer, ExpansionAnswer, MinCutAnswer } from '@cutstream/analysis/queries';
import { InputError, messageOf } from '@cutstream/core/primitives';
import type { Logger } from '@cutstream/runtime/logging';
import type { Registry } from '@cutstream/runtime/metrics';
import { Gauge } from 'prom-client';
import type { Published } from '../versions';
import type { Question } from './question';

const HELP = {
  components: 'Connected components of the graph.',
  min_cut: 'Weight of the global minimum cut; 0 when the graph is disconnected.',
  bottleneck_conductance: 'Conductance of the worst bottleneck.',
  bottleneck_cut: 'Weight that crosses the worst bottleneck.',
  spectral_gap: 'Spectral gap of the largest component.',
  structure_version: 'The version on which the components, cuts and gap were measured.',
};

type Figures = Partial<Record<keyof typeof HELP, number>>;

/** How soon a change is noticed once the interval has passed. */
const POLL_MS = 250;

/** Gauges of the graph's structure. A figure that is undefined for the graph, or was not found in time, is absent. */
export class StructureMetrics {
  private figures: Figures = {};

  constructor(
    registry: Registry,
    private readonly logger: Logger,
    private readonly ask: (published: Published, question: Question) => Promise<string>,
  ) {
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
        if (!(error instanceof InputError)) this.logger.warn(`no ${question.kind} metric: ${messageOf(error)}`);
        return undefined;
      }
    };
    const minCut = await attempt<MinCutAnswer>({ kind: 'mincut', query: { maxCrossing: 0 } });
    const weak = await attempt<BottlenecksAnswer>({ kind: 'bottlenecks', query: { count: 1, maxCrossing: 0 } });
    const expansion = await attempt<ExpansionAnswer>({ kind: 'expansion', query: {} });
    return {
      components: minCut?.components ?? weak?.components,
      min_cut: minCut?.value,
      bottleneck_conductance: weak?.bottlenecks[0]?.conductance,
      bottleneck_cut: weak?.bottlenecks[0]?.value,
      spectral_gap: expansion?.largestComponent.gap.value,
      structure_version: published.version,
    };
  }
}

function trivial({ graph, version }: Published): Figures {
  return { components: graph.vertexCount, structure_version: version };
}
