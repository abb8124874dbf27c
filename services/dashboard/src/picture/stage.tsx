import type { VNode } from 'preact';
import { useEffect, useRef, useState } from 'preact/hooks';
import type { Scene, SceneNode } from '../atlas/scene';
import type { Theme } from '../theme';
import { CanvasPainter } from './canvas-painter';
import { type Painter, type PainterEvents, toDrawing } from './drawing';
import { type Label, placeLabels } from './labels';
import { sigmaPainter } from './sigma-painter';

/** The cluster to fill the view with, or none for everything. Each new object moves the view. */
export interface Framing {
  key?: string;
}

interface Props {
  scene: Scene;
  theme: Theme;
  framing: Framing;
  picked?: string;
  onClick: (node: SceneNode, adding: boolean) => void;
  onOverview: () => void;
}

const ZOOM_STEP = 1.6;
const PAN_STEP = 0.1;

/** The drawn scene, with its labels and the controls that move the view. */
export function Stage(props: Props): VNode {
  const { scene, theme, framing, picked, onOverview } = props;
  const container = useRef<HTMLDivElement>(null);
  const latest = useRef(props);
  latest.current = props;
  const [painter, setPainter] = useState<Painter>();
  const [webglFailed, setWebglFailed] = useState(false);
  const [labels, setLabels] = useState<Label[]>([]);

  useEffect(() => {
    const events: PainterEvents = {
      click(key, adding) {
        const node = latest.current.scene.nodes.find((candidate) => candidate.key === key);
        if (node) latest.current.onClick(node, adding);
      },
      painted: () => made && setLabels(placeLabels(latest.current.scene, (point) => made.toScreen(point))),
    };
    const made = startPainter(container.current!, theme, events, webglFailed);
    if (!made) return setWebglFailed(true);
    container.current!.addEventListener('webglcontextlost', onContextLost, true);
    setPainter(made);
    return () => {
      container.current?.removeEventListener('webglcontextlost', onContextLost, true);
      made.stop();
    };
    function onContextLost(): void {
      setWebglFailed(true);
    }
  }, [theme, webglFailed]);

  // A new theme brings a new painter, and the old one must not be drawn on in between.
  useEffect(() => painter?.draw(toDrawing(scene, theme, picked)), [painter, scene, picked]);

  const framed = useRef<Framing>(undefined);
  useEffect(() => {
    const disc = scene.nodes.find(({ key }) => key === framing.key);
    if (!painter || framed.current === framing || (framing.key !== undefined && !disc)) return;
    if (framed.current) painter.frame(disc);
    framed.current = framing;
  }, [painter, scene, framing]);

  const keys: Record<string, (() => void) | undefined> = {
    ArrowLeft: () => painter?.pan(-PAN_STEP, 0),
    ArrowRight: () => painter?.pan(PAN_STEP, 0),
    ArrowUp: () => painter?.pan(0, PAN_STEP),
    ArrowDown: () => painter?.pan(0, -PAN_STEP),
    '+': () => painter?.zoom(ZOOM_STEP),
    '=': () => painter?.zoom(ZOOM_STEP),
    '-': () => painter?.zoom(1 / ZOOM_STEP),
    '0': onOverview,
  };
  const onKeyDown = (event: KeyboardEvent): void => {
    const act = keys[event.key];
    if (!act || event.ctrlKey || event.metaKey || event.altKey) return;
    event.preventDefault();
    act();
  };

  return (
    <>
      <div
        ref={container}
        class="canvas"
        data-painter={webglFailed ? 'canvas' : 'webgl'}
        tabIndex={0}
        role="application"
        aria-label="Picture of the sparsifier. Arrow keys move it, plus and minus zoom, and 0 shows everything."
        onKeyDown={onKeyDown}
      />
      <div class="labels" aria-hidden="true">
        {labels.map(({ key, x, y, kind, text, note }) => (
          <span key={key} class={`label ${kind}`} style={{ left: `${Math.round(x)}px`, top: `${Math.round(y)}px` }}>
            <bdi>{text}</bdi> {note && <small>{note}</small>}
          </span>
        ))}
      </div>
      <div class="view-controls">
        <button aria-label="Zoom in" onClick={keys['+']}>
          +
        </button>
        <button aria-label="Zoom out" onClick={keys['-']}>
          −
        </button>
        <button onClick={onOverview}>Overview</button>
      </div>
    </>
  );
}

function startPainter(
  container: HTMLElement,
  theme: Theme,
  events: PainterEvents,
  plain: boolean,
): Painter | undefined {
  if (plain) return new CanvasPainter(container, theme, events);
  try {
    return sigmaPainter(container, theme, events);
  } catch {
    container.replaceChildren();
    return undefined;
  }
}
