import type { VNode } from 'preact';
import { useEffect, useRef } from 'preact/hooks';
import uPlot from 'uplot';
import { clock, moment } from '../format';
import type { Theme } from '../theme';

type Values = (number | null)[];

export interface Series {
  name: string;
  colour: string;
  values: Values;
  dashed?: boolean;
}

/** A time to pick out with a line, or with `to` a stretch of time to shade. */
export interface TimeMark {
  from: number;
  to?: number;
  colour: string;
}

interface Props {
  label: string;
  /** Epoch milliseconds. */
  times: number[];
  series: Series[];
  /** The bounds of the first series. */
  band?: { lower: Values; upper: Values };
  marks?: TimeMark[];
  format: (value: number) => string;
  theme: Theme;
  timeAxis?: boolean;
  logarithmic?: boolean;
  onPick?: (time: number) => void;
}

const MIN_SPAN_MS = 15_000;
const DAY_MS = 86_400_000;
const FONT = '10px "Inter Variable", system-ui, sans-serif';
const CHARACTER_WIDTH = 5.8;

/** A live line chart that fills its box. Pointing at it shows the values at that time. */
export function Chart(props: Props): VNode {
  const { label, times, series, band, theme, onPick } = props;
  const box = useRef<HTMLDivElement>(null);
  const tip = useRef<HTMLDivElement>(null);
  const plot = useRef<uPlot>(undefined);
  const latest = useRef(props);
  latest.current = props;
  const shape = JSON.stringify([!band, ...series.map(({ name, colour }) => [name, colour])]);

  useEffect(() => {
    const element = box.current!;
    const made = (plot.current = new uPlot(
      optionsFor(() => latest.current, tip.current!),
      [[]],
      element,
    ));
    const resizes = new ResizeObserver(() =>
      made.setSize({ width: element.clientWidth, height: element.clientHeight }),
    );
    resizes.observe(element);
    return () => {
      resizes.disconnect();
      made.destroy();
    };
  }, [shape, theme]);
  useEffect(() =>
    plot.current?.setData([times, ...series.map(({ values }) => values), ...(band ? [band.upper, band.lower] : [])]),
  );

  const onClick = (): void => {
    const index = plot.current?.cursor.idx;
    if (typeof index === 'number') onPick?.(times[index]);
  };
  return (
    <div class={onPick ? 'chart pickable' : 'chart'} role="img" aria-label={label} onClickCapture={onClick}>
      <div ref={box} />
      <div ref={tip} class="tip" hidden />
    </div>
  );
}

function optionsFor(latest: () => Props, tip: HTMLElement): uPlot.Options {
  const { series, band, theme, timeAxis, logarithmic } = latest();
  const axis = { stroke: theme.muted, font: FONT, ticks: { show: false }, gap: 4 };
  const bound = { width: 0, points: { show: false } };
  const showTip = ({ cursor: { idx: index } }: uPlot): void => {
    tip.hidden = typeof index !== 'number';
    if (typeof index === 'number') tip.textContent = tipText(latest(), index);
  };
  return {
    width: 100,
    height: 50,
    ms: 1,
    padding: [6, timeAxis ? 25 : 2, timeAxis ? 0 : 6, 0],
    legend: { show: false },
    cursor: { y: false, drag: { x: false, y: false }, points: { size: (_, row) => (row > series.length ? 0 : 5) } },
    hooks: { setCursor: [showTip], drawAxes: [(plot) => drawMarks(plot, latest().marks ?? [])] },
    scales: {
      x: { range: (_, min, max) => [Math.min(min, max - MIN_SPAN_MS), max] },
      y: logarithmic
        ? {
            distr: 3,
            range: (_, min, max) => [
              10 ** Math.floor(Math.log10(min || 1)),
              10 ** Math.floor(Math.log10(max || 1) + 1),
            ],
          }
        : { range: (_, _min, max) => [0, max > 0 ? 1.15 * max : 1] },
    },
    axes: [
      {
        ...axis,
        show: !!timeAxis,
        size: 20,
        space: 64,
        grid: { show: false },
        values: (_, times, _axis, _space, step) => times.map((time) => tickText(time, step)),
      },
      {
        ...axis,
        size: (_, texts: string[] | null) =>
          10 + CHARACTER_WIDTH * Math.max(4, ...(texts ?? []).map((text) => text.length)),
        space: timeAxis ? 22 : 16,
        grid: { stroke: theme.line, width: 1 },
        values: (_, values) => values.map((value) => (value === 0 ? '0' : latest().format(value))),
        ...(logarithmic && { splits: (_, _axis, min, max) => [min, max], filter: (_, splits) => splits }),
      },
    ],
    bands: band ? [{ series: [series.length + 1, series.length + 2], fill: `${series[0].colour}30` }] : [],
    series: [
      {},
      ...series.map(({ colour, dashed }): uPlot.Series => ({
        stroke: colour,
        width: dashed ? 1 : 1.75,
        dash: dashed ? [4, 3] : undefined,
        fill: series.length === 1 && !band ? `${colour}1a` : undefined,
        points: { show: false, size: 4, fill: colour, filter: (plot, row) => lonePoints(plot.data[row] as Values) },
      })),
      ...(band ? [bound, bound] : []),
    ],
  };
}

/** A value between two gaps makes no line, so it gets a dot. */
function lonePoints(values: Values = []): number[] {
  return [...values.keys()].filter((index) =>
    [-1, 0, 1].every((step) => (typeof values[index + step] === 'number') === (step === 0)),
  );
}

function tipText({ times, series, band, format }: Props, index: number): string {
  const rows = series.flatMap(({ name, values }) =>
    typeof values[index] === 'number' ? `${name}: ${format(values[index])}` : [],
  );
  const [lower, upper] = [band?.lower[index], band?.upper[index]];
  if (typeof lower === 'number' && typeof upper === 'number' && lower < upper)
    rows.push(`${format(lower)} to ${format(upper)}`);
  return [moment(times[index]), ...(rows.length > 0 ? rows : ['no data'])].join('\n');
}

function tickText(time: number, step: number): string {
  const isMidnight = clock(time) === '00:00:00';
  if (step >= DAY_MS || isMidnight)
    return new Date(time).toLocaleDateString('en-GB', { day: 'numeric', month: 'short' });
  return step >= 60_000 ? clock(time).slice(0, 5) : clock(time);
}

function drawMarks(plot: uPlot, marks: TimeMark[]): void {
  const { ctx: context, bbox } = plot;
  const placeOf = (time: number): number =>
    Math.max(bbox.left, Math.min(bbox.left + bbox.width, plot.valToPos(time, 'x', true)));
  context.save();
  for (const { from, to, colour } of marks) {
    context.fillStyle = to === undefined ? colour : `${colour}1c`;
    const width = to === undefined ? 1.5 * devicePixelRatio : placeOf(to) - placeOf(from);
    context.fillRect(placeOf(from), bbox.top, width, bbox.height);
  }
  context.restore();
}
