import type { VNode } from 'preact';
import { useEffect, useRef } from 'preact/hooks';
import uPlot from 'uplot';
import { clock } from '../format';
import type { Theme } from '../theme';

export interface Series {
  name: string;
  colour: string;
  values: (number | null)[];
  dashed?: boolean;
}

interface Props {
  label: string;
  /** Epoch milliseconds. */
  times: number[];
  series: Series[];
  format: (value: number) => string;
  theme: Theme;
  timeAxis?: boolean;
  logarithmic?: boolean;
}

const MIN_SPAN_MS = 15_000;
const FONT = '10px "Inter Variable", system-ui, sans-serif';

/** A live line chart that fills its box. Pointing at it shows the values at that time. */
export function Chart(props: Props): VNode {
  const { label, times, series, theme } = props;
  const box = useRef<HTMLDivElement>(null);
  const tip = useRef<HTMLDivElement>(null);
  const plot = useRef<uPlot>(undefined);
  const shape = JSON.stringify(series.map(({ name, colour }) => [name, colour]));

  useEffect(() => {
    const element = box.current!;
    const made = (plot.current = new uPlot(optionsFor(props, tip.current!), [[]], element));
    const resizes = new ResizeObserver(() =>
      made.setSize({ width: element.clientWidth, height: element.clientHeight }),
    );
    resizes.observe(element);
    return () => {
      resizes.disconnect();
      made.destroy();
    };
  }, [shape, theme]);
  useEffect(() => plot.current?.setData([times, ...series.map(({ values }) => values)]), [times, shape, theme]);

  return (
    <div class="chart" role="img" aria-label={label}>
      <div ref={box} />
      <div ref={tip} class="tip" hidden />
    </div>
  );
}

function optionsFor({ series, format, theme, timeAxis, logarithmic }: Props, tip: HTMLElement): uPlot.Options {
  const axis = { stroke: theme.muted, font: FONT, ticks: { show: false }, gap: 4 };
  const showTip = ({ cursor: { idx: index }, data }: uPlot): void => {
    tip.hidden = typeof index !== 'number';
    if (typeof index !== 'number') return;
    const rows = series.flatMap(({ name }, row) => {
      const value = data[row + 1]?.[index];
      return typeof value === 'number' ? `${name}: ${format(value)}` : [];
    });
    tip.textContent = [clock(data[0][index]), ...rows].join('\n');
  };
  return {
    width: 100,
    height: 50,
    ms: 1,
    padding: [6, timeAxis ? 22 : 2, timeAxis ? 0 : 6, 0],
    legend: { show: false },
    cursor: { y: false, drag: { x: false, y: false }, points: { size: 5 } },
    hooks: { setCursor: [showTip] },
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
      { ...axis, show: !!timeAxis, size: 20, space: 80, grid: { show: false }, values: (_, times) => times.map(clock) },
      {
        ...axis,
        size: 38,
        space: timeAxis ? 18 : 16,
        grid: { stroke: theme.line, width: 1 },
        values: (_, values) => values.map(format),
        ...(logarithmic && { splits: (_, _axis, min, max) => [min, max], filter: (_, splits) => splits }),
      },
    ],
    series: [
      {},
      ...series.map(({ colour, dashed }) => ({
        stroke: colour,
        width: dashed ? 1 : 1.75,
        dash: dashed ? [4, 3] : undefined,
        fill: series.length === 1 ? `${colour}1a` : undefined,
        points: { show: false },
      })),
    ],
  };
}
