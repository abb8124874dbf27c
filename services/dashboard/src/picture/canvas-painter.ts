import type { Disc, Point } from '../atlas/layout';
import type { Theme } from '../theme';
import { boundsOf, type Drawing, LAYERS, type Painter, type PainterEvents, STAGE_PADDING } from './drawing';

const LABELLED_RADIUS = 7;
const CLICK_SLACK = 3;

/** Paints on a 2D canvas, for browsers without WebGL. */
export class CanvasPainter implements Painter {
  private readonly canvas = document.createElement('canvas');
  private readonly context = this.canvas.getContext('2d')!;
  private readonly resizes = new ResizeObserver(() => this.paint());
  private drawing: Drawing = { discs: [], lines: [], bounds: boundsOf([]) };
  /** The point in the middle and the pixels to a unit; unset while the view holds everything. */
  private moved?: Point & { scale: number };
  private view = { x: 0, y: 0, scale: 1, width: 0, height: 0 };

  constructor(
    private readonly container: HTMLElement,
    private readonly theme: Theme,
    private readonly events: PainterEvents,
  ) {
    container.append(this.canvas);
    this.resizes.observe(container);
    this.followPointer();
  }

  draw(drawing: Drawing): void {
    this.drawing = drawing;
    this.paint();
  }

  frame(disc?: Disc): void {
    this.moved = disc && this.fitting(boundsOf([disc]));
    this.paint();
  }

  zoom(factor: number): void {
    this.moved = { ...this.view, scale: this.view.scale * factor };
    this.paint();
  }

  pan(right: number, up: number): void {
    const { x, y, scale, width, height } = this.view;
    this.moved = { x: x + (right * width) / scale, y: y + (up * height) / scale, scale };
    this.paint();
  }

  toScreen(point: Point): Point {
    const { x, y, scale, width, height } = this.view;
    return { x: width / 2 + (point.x - x) * scale, y: height / 2 - (point.y - y) * scale };
  }

  stop(): void {
    this.resizes.disconnect();
    this.canvas.remove();
  }

  private followPointer(): void {
    let dragged = 0;
    this.canvas.onpointerdown = () => (dragged = 0);
    this.canvas.onpointermove = ({ buttons, movementX, movementY, offsetX, offsetY }) => {
      this.canvas.title = this.discAt(offsetX, offsetY)?.label ?? '';
      if (buttons !== 1) return;
      dragged += Math.hypot(movementX, movementY);
      this.pan(-movementX / this.view.width, movementY / this.view.height);
    };
    this.canvas.onclick = ({ offsetX, offsetY, shiftKey }) => {
      const disc = this.discAt(offsetX, offsetY);
      if (disc && dragged <= CLICK_SLACK) this.events.click(disc.key, shiftKey);
    };
  }

  private discAt(left: number, top: number): Drawing['discs'][number] | undefined {
    return this.drawing.discs.findLast((disc) => {
      const { x, y } = this.toScreen(disc);
      return Math.hypot(x - left, y - top) <= disc.radius * this.view.scale + CLICK_SLACK;
    });
  }

  private fitting({ x: [left, right], y: [bottom, top] }: Drawing['bounds']): Point & { scale: number } {
    const [width, height] = [this.container.clientWidth, this.container.clientHeight];
    const scale = Math.min((width - 2 * STAGE_PADDING) / (right - left), (height - 2 * STAGE_PADDING) / (top - bottom));
    return { x: (left + right) / 2, y: (bottom + top) / 2, scale: Math.max(1, scale) };
  }

  private paint(): void {
    const { canvas, context, drawing } = this;
    const [width, height] = [this.container.clientWidth, this.container.clientHeight];
    this.view = { ...(this.moved ?? this.fitting(drawing.bounds)), width, height };
    canvas.width = width * devicePixelRatio;
    canvas.height = height * devicePixelRatio;
    context.scale(devicePixelRatio, devicePixelRatio);
    context.font = `12px ${getComputedStyle(canvas).fontFamily}`;
    for (const layer of LAYERS) {
      for (const line of drawing.lines) if (line.layer === layer) this.paintLine(line);
      for (const disc of drawing.discs) if (disc.layer === layer) this.paintDisc(disc);
    }
    for (const disc of drawing.discs) this.paintLabel(disc);
    this.events.painted();
  }

  private paintLine({ source, target, width, colour }: Drawing['lines'][number]): void {
    const { context } = this;
    const [from, to] = [source, target].map((end) => this.toScreen(this.drawing.discs[end]));
    context.strokeStyle = colour;
    context.lineWidth = Math.max(1, width * this.view.scale);
    context.beginPath();
    context.moveTo(from.x, from.y);
    context.lineTo(to.x, to.y);
    context.stroke();
  }

  private paintDisc(disc: Drawing['discs'][number]): void {
    const { x, y } = this.toScreen(disc);
    this.context.fillStyle = disc.emphasised ? this.theme.text : disc.colour;
    this.context.beginPath();
    this.context.arc(x, y, Math.max(1, disc.radius * this.view.scale), 0, 2 * Math.PI);
    this.context.fill();
  }

  private paintLabel(disc: Drawing['discs'][number]): void {
    const radius = disc.radius * this.view.scale;
    if (disc.label === undefined || (radius < LABELLED_RADIUS && !disc.emphasised && !disc.pinned)) return;
    const { x, y } = this.toScreen(disc);
    this.context.fillStyle = this.theme.text;
    this.context.fillText(disc.label, x + radius + 3, y + 4);
  }
}
