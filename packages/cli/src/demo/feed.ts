import type { Service } from '@cutstream/runtime/ports';
import type { EmbeddedPipeline } from '@cutstream/serve';
import type { SamplerFlags } from '../flags';
import { DEMO_FLAGS, demoStream } from './stream';

const PUBLISH_INTERVAL_MS = 1500;

/** The demo's window, watched cuts and pace, wherever the user chose none. */
export function withDemoDefaults<Flags extends SamplerFlags>(flags: Flags): Flags {
  const { window, slide, watch } = DEMO_FLAGS;
  return {
    ...(flags.mode === 'flow' && flags.window === undefined && { window, slide }),
    ...(flags.watchFile === undefined && { watch }),
    publishInterval: PUBLISH_INTERVAL_MS,
    ...flags,
  };
}

/** Feeds the demo network in until the service stops. Resolves once its past is in, and only live events follow. */
export async function feedDemo({ onStop, fail }: Service, pipeline: EmbeddedPipeline, seed: number): Promise<void> {
  const stopping = new AbortController();
  await new Promise<void>((pastIsIn) => {
    const feed = async (): Promise<void> => {
      for await (const events of demoStream(seed, stopping.signal)) {
        const body = Buffer.from(events.map((event) => `${JSON.stringify(event)}\n`).join(''));
        await pipeline.submit({ framing: 'lines', body });
        pastIsIn();
      }
    };
    const fed = feed().catch(fail);
    onStop(() => {
      stopping.abort();
      return fed;
    });
  });
  await pipeline.checkpoint();
}
