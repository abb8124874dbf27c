import { transfer } from 'comlink';
import { useEffect, useState } from 'preact/hooks';
import { atlas } from '../atlas/client';
import type { Highlights, Scene } from '../atlas/scene';
import { request } from '../live/api';
import { type Outcome, useAnswer } from '../live/use-answer';
import type { Framing } from './stage';

const RELOAD_MS = 2000;
const MAX_ASPECT = 2.4;

/** Keeps the atlas supplied with the latest version while `wanted`. The answer changes with each load. */
export function useAtlasLoads(wanted: boolean, version: string): Outcome<number> {
  return useAnswer(wanted ? loadGraph : undefined, version, RELOAD_MS);
}

async function loadGraph(signal: AbortSignal): Promise<number> {
  const bytes = await (await request('ui/graph', { signal })).arrayBuffer();
  const stage = document.querySelector('.stage')?.getBoundingClientRect();
  await atlas.load(transfer(bytes, [bytes]), stage ? Math.min(MAX_ASPECT, stage.width / stage.height) : 1);
  return performance.now();
}

export interface Picture {
  scene?: Scene;
  framing: Framing;
  setOpen: (key: string, open: boolean) => void;
  reveal: (id: string) => void;
  overview: () => void;
}

/** The scene for the loaded version, and the ways to move about in it. */
export function usePicture(load: number | undefined, highlights: Highlights): Picture {
  const [scene, setScene] = useState<Scene>();
  const [framing, setFraming] = useState<Framing>({});
  useEffect(() => {
    if (load !== undefined) void atlas.scene(highlights).then(setScene);
  }, [load, highlights, framing]);

  // The worker answers in order, so the scene that a new framing asks for already has the change.
  return {
    scene: load === undefined ? undefined : scene,
    framing,
    setOpen(key, open) {
      void atlas.setOpen(key, open);
      const around = key.slice(0, key.lastIndexOf('.'));
      setFraming({ key: open ? key : scene?.nodes.find((node) => node.key === around)?.key });
    },
    reveal: (id) => void atlas.reveal(id).then((key) => setFraming({ key })),
    overview() {
      void atlas.forgetOpened();
      setFraming({});
    },
  };
}
