import { groupsOf } from '@cutstream/core/vertices';
import type { Service } from '@cutstream/runtime/ports';
import type { EmbeddedPipeline } from '@cutstream/serve';
import type { SamplerFlags } from '../flags';
import { SITES } from './network';
import { demoStream } from './stream';

const FLOW_FLAGS = { window: 30_000, slide: 10_000 };
const ROLL_UP = 600;
const HISTORY_MS = 3_600_000;
const PUBLISH_INTERVAL_MS = 1500;

/** The demo's window, roll-up, history, address plan and pace, wherever the user chose none. It watches no cut. */
export function withDemoDefaults<Flags extends SamplerFlags>(flags: Flags): Flags {
  const sites = SITES.map(({ name }, index) => [`10.${index + 1}.0.0/16`, name] as const);
  return {
    ...(flags.mode === 'flow' && { rollUp: ROLL_UP, ...(flags.window === undefined && FLOW_FLAGS) }),
    groups: groupsOf([...sites, ['*', 'internet']]),
    history: HISTORY_MS,
    unit: 'bytes',
    publishInterval: PUBLISH_INTERVAL_MS,
    ...flags,
  };
}

/** Feeds the demo network in until the service stops. Resolves once all that came before its start is in. */
export async function feedDemo({ onStop, fail }: Service, pipeline: EmbeddedPipeline, seed: number): Promise<void> {
  const stopping = new AbortController();
  const startedAt = Date.now();
  await new Promise<void>((pastIsIn) => {
    const feed = async (): Promise<void> => {
      for await (const events of demoStream(seed, stopping.signal)) {
        const body = Buffer.from(events.map((event) => `${JSON.stringify(event)}\n`).join(''));
        await pipeline.submit({ framing: 'lines', body });
        if (events.some(({ time }) => time >= startedAt)) pastIsIn();
      }
    };
    const fed = feed().catch(fail).finally(pastIsIn);
    onStop(() => {
      stopping.abort();
      return fed;
    });
  });
  await pipeline.checkpoint();
}
