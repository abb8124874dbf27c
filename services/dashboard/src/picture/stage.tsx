import type { VNode } from 'preact';
import { useEffect, useLayoutEffect, useMemo, useRef, useState } from 'preact/hooks';
import { counted, shortened } from '../format';
import type { Scene, SceneNode } from '../model';
import type { Theme } from '../theme';
import { placeLabels } from './labels';
import { type Camera, fitCamera, nodeAt, paint } from './painter';

interface Props {
  scene: Scene;
  theme: Theme;
  format: (weight: number) => string;
  onPick: (node: SceneNode, adding: boolean) => void;
  onOpen: (node: SceneNode) => void;
}

const ZOOM = { step: 1.6, least: 0.5, most: 60, wheelPixels: 200 };
const PAN_STEP = 0.1;
const DRAG_SLACK = 4;

/** The drawn scene, with its labels and the controls that move the view. */
export function Stage({ scene, theme, format, onPick, onOpen }: Props): VNode {
  const canvas = useRef<HTMLCanvasElement>(null);
  const dragged = useRef(0);
  const [[width, height], setSize] = useState([0, 0]);
  const [moved, setMoved] = useState<Pick<Camera, 'x' | 'y' | 'scale'>>();
  const [hovered, setHovered] = useState<string>();
  const fitted = useMemo(() => fitCamera(scene, width, height), [scene, width, height]);
  const camera = useMemo(() => ({ ...fitted, ...moved }), [fitted, moved]);
  const labels = useMemo(() => placeLabels(scene, camera, format), [scene, camera]);

  useEffect(() => {
    const box = canvas.current!.parentElement!;
    const resizes = new ResizeObserver(() => setSize([box.clientWidth, box.clientHeight]));
    resizes.observe(box);
    return () => resizes.disconnect();
  }, []);
  useEffect(() => setMoved(undefined), [scene.path.length]);
  useLayoutEffect(() => paint(canvas.current!, scene, camera, theme), [scene, camera, theme]);

  const pan = (right: number, up: number): void =>
    setMoved(({ x, y, scale } = fitted) => ({ x: x + right / scale, y: y + up / scale, scale }));
  /** The pixel at `right` and `up` from the middle stays where it is. */
  const zoom = (factor: number, right = 0, up = 0): void =>
    setMoved(({ x, y, scale } = fitted) => {
      const next = Math.max(ZOOM.least * fitted.scale, Math.min(ZOOM.most * fitted.scale, scale * factor));
      return { x: x + right / scale - right / next, y: y + up / scale - up / next, scale: next };
    });
  const keys: Record<string, (() => void) | undefined> = {
    ArrowLeft: () => pan(-PAN_STEP * width, 0),
    ArrowRight: () => pan(PAN_STEP * width, 0),
    ArrowUp: () => pan(0, PAN_STEP * height),
    ArrowDown: () => pan(0, -PAN_STEP * height),
    '+': () => zoom(ZOOM.step),
    '=': () => zoom(ZOOM.step),
    '-': () => zoom(1 / ZOOM.step),
    '0': () => setMoved(undefined),
  };
  const onKeyDown = (event: KeyboardEvent): void => {
    const act = keys[event.key];
    if (!act || event.ctrlKey || event.metaKey || event.altKey) return;
    event.preventDefault();
    act();
  };
  // Without Ctrl the wheel scrolls the page. A pinch on a touchpad comes as a wheel with Ctrl.
  const onWheel = (event: WheelEvent): void => {
    if (!event.ctrlKey && !event.metaKey) return;
    event.preventDefault();
    zoom(Math.exp(-event.deltaY / ZOOM.wheelPixels), event.offsetX - width / 2, height / 2 - event.offsetY);
  };
  const under = ({ offsetX, offsetY }: MouseEvent): SceneNode | undefined =>
    nodeAt(scene, camera, { x: offsetX, y: offsetY });
  const onPointerMove = (event: PointerEvent): void => {
    if (event.buttons !== 1) return setHovered(under(event)?.key);
    dragged.current += Math.hypot(event.movementX, event.movementY);
    if (dragged.current > DRAG_SLACK) pan(-event.movementX, event.movementY);
  };
  const onClick = (event: MouseEvent): void => {
    const node = under(event);
    if (!node || dragged.current > DRAG_SLACK) return;
    const disc =
      node.kind === 'rest' ? scene.nodes.slice(0, scene.nodes.indexOf(node)).findLast(({ handle }) => handle) : node;
    if (disc?.handle && (event.detail > 1 || node.kind === 'rest')) onOpen(disc);
    else if (node.term) onPick(node, event.shiftKey);
  };
  const pointedAt = scene.nodes.find(({ key }) => key === hovered);

  return (
    <>
      <div
        class="canvas"
        tabIndex={0}
        role="application"
        aria-label="Picture of the network. Arrow keys move it, plus and minus zoom, and 0 shows everything."
        onKeyDown={onKeyDown}
      >
        <canvas
          ref={canvas}
          class={pointedAt && 'pointing'}
          onPointerDown={() => (dragged.current = 0)}
          onPointerLeave={() => setHovered(undefined)}
          {...{ onPointerMove, onClick, onWheel }}
        />
      </div>
      <div class="labels" aria-hidden="true">
        {labels.map(({ key, x, y, kind, text, note, colour }) => (
          <span
            key={key}
            class={`label ${kind}`}
            style={{
              left: `${Math.round(x)}px`,
              top: `${Math.round(y)}px`,
              '--edge': colour === undefined ? undefined : theme.series(colour),
            }}
          >
            <bdi>{text}</bdi> {note && <small>{note}</small>}
          </span>
        ))}
      </div>
      {pointedAt && (
        <p class="tip">
          <bdi>{shortened(pointedAt.name, 48)}</bdi>
          {pointedAt.kind === 'vertex'
            ? `${pointedAt.folded ? ' (folded)' : ''}: ${format(pointedAt.weight)}`
            : `: ${counted(pointedAt.size, 'vertex', 'vertices')}`}
          {pointedAt.handle && '\nDouble-click to open'}
        </p>
      )}
      <div class="view-controls">
        <button aria-label="Zoom in" onClick={keys['+']}>
          +
        </button>
        <button aria-label="Zoom out" onClick={keys['-']}>
          −
        </button>
        <button onClick={keys['0']}>Fit</button>
      </div>
    </>
  );
}
