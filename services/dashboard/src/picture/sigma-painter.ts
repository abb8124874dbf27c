import Graph from 'graphology';
import Sigma from 'sigma';
import type { Theme } from '../theme';
import { type Drawing, LAYERS, type Painter, type PainterEvents, STAGE_PADDING } from './drawing';

type NodeAttributes = Drawing['discs'][number];
type EdgeAttributes = Drawing['lines'][number];

const MOTION = { duration: matchMedia('(prefers-reduced-motion: reduce)').matches ? 1 : 250 };

/** Throws where WebGL 2 is not to be had. */
export function sigmaPainter(container: HTMLElement, theme: Theme, events: PainterEvents): Painter {
  const sigma = new Sigma(new Graph<NodeAttributes, EdgeAttributes>(), container, {
    primitives: { depthLayers: [...LAYERS, 'labels'] },
    styles: {
      nodes: [
        {
          x: { attribute: 'x' },
          y: { attribute: 'y' },
          size: { attribute: 'radius' },
          color: { attribute: 'colour' },
          depth: { attribute: 'layer' },
          label: { attribute: 'label' },
          labelColor: theme.text,
          labelSize: 12,
          labelFont: getComputedStyle(container).fontFamily,
          labelDepth: 'labels',
          labelVisibility: ({ pinned }) => (pinned ? 'visible' : 'auto'),
          labelBackgroundColor: `${theme.surface}b0`,
          labelBackgroundPadding: 1,
          cursor: 'pointer',
        },
        {
          when: ({ emphasised, label }, { isHovered }) => emphasised || (isHovered && label !== undefined),
          then: {
            depth: 'labels',
            labelVisibility: 'visible',
            backdropVisibility: 'visible',
            backdropColor: theme.surface,
            backdropBorderColor: theme.muted,
            backdropBorderWidth: 1,
            backdropShadowBlur: 0,
            backdropPadding: 4,
          },
        },
      ],
      edges: { size: { attribute: 'width' }, color: { attribute: 'colour' }, depth: { attribute: 'layer' } },
    },
    settings: {
      allowInvalidContainer: true,
      enableCameraRotation: false,
      gestureTarget: 'shared',
      labelDensity: 0.2,
      labelRenderedSizeThreshold: 6,
      maxCameraRatio: 2,
      minEdgeThickness: 1,
      nodePickingPadding: 2,
      stagePadding: STAGE_PADDING,
      zoomToSizeRatioFunction: (ratio) => ratio,
    },
  });
  sigma.on('clickNode', ({ node, event }) => events.click(node, event.original.shiftKey));
  sigma.on('afterRender', events.painted);
  const camera = sigma.getCamera();

  return {
    draw({ discs, lines, bounds }) {
      const graph = new Graph<NodeAttributes, EdgeAttributes>({ multi: true });
      for (const disc of discs) graph.addNode(disc.key, disc);
      for (const line of lines) graph.addEdge(discs[line.source].key, discs[line.target].key, line);
      sigma.setCustomBBox(bounds).setGraph(graph);
    },
    frame(disc) {
      if (!disc) return void camera.reset(MOTION);
      const { width, height } = sigma.getDimensions();
      const diameter = 2 * disc.radius * sigma.getGraphToViewportRatio();
      const ratio = (camera.ratio * diameter) / (Math.min(width, height) - 2 * STAGE_PADDING);
      void camera.animate({ ...sigma.graphToFramedGraph(disc), ratio }, MOTION);
    },
    zoom: (factor) => void camera.animate({ ratio: camera.ratio / factor }, MOTION),
    pan: (right, up) => camera.updateState(({ x, y, ratio }) => ({ x: x + right * ratio, y: y + up * ratio })),
    toScreen: (point) => sigma.graphToViewport(point),
    stop: () => sigma.kill(),
  };
}
