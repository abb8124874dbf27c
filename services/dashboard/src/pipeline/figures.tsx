import type { StatusPoint } from '@cutstream/formats/page';
import type { VNode } from 'preact';
import { useMemo } from 'preact/hooks';
import { Chart, type Series, Swatch } from '../controls';
import { amount, count, counted, duration, percent } from '../format';
import type { Snapshot } from '../server';
import type { Theme } from '../theme';
import { inputRates } from './input-rate';
import { PartitionTable } from './partitions';
import { accuracyVerdict, measuredError, pipelineVerdict, type Verdict } from './verdicts';

const SIGNS = { good: '✓', warning: '!', bad: '!', neutral: 'i' };

/** How the service itself is doing. It is always live, whatever time the rest of the page shows. */
export function Pipeline({ snapshot, theme }: { snapshot: Snapshot; theme: Theme }): VNode {
  return (
    <div class="pipeline">
      <h2 class="divider">The pipeline, now</h2>
      <Verdicts verdicts={{ Pipeline: pipelineVerdict(snapshot), Accuracy: accuracyVerdict(snapshot.status) }} />
      <Figures {...{ snapshot, theme }} />
      <PartitionTable status={snapshot.status} />
    </div>
  );
}

/** The two verdicts in brief, for the top of the page. */
export function PipelineBadges({ snapshot }: { snapshot: Snapshot }): VNode {
  const verdicts = { Pipeline: pipelineVerdict(snapshot), Accuracy: accuracyVerdict(snapshot.status) };
  return (
    <button class="badges" onClick={() => document.querySelector('.pipeline')?.scrollIntoView()}>
      {Object.entries(verdicts).map(([topic, { level, headline, detail }]) => (
        <span key={topic} class={level} title={detail}>
          {topic}: <b>{headline}</b>
        </span>
      ))}
    </button>
  );
}

function Verdicts({ verdicts }: { verdicts: Record<string, Verdict> }): VNode {
  return (
    <div class="verdicts">
      {Object.entries(verdicts).map(([topic, { level, headline, detail }]) => (
        <section key={topic} class={`verdict ${level}`} aria-label={topic}>
          <span class="sign" aria-hidden="true">
            {SIGNS[level]}
          </span>
          <div role={level === 'bad' ? 'alert' : undefined} aria-atomic="false">
            <h2>
              <span>{topic}</span> {headline}
            </h2>
            <p aria-live="off">{detail}</p>
          </div>
        </section>
      ))}
    </div>
  );
}

interface Figure {
  title: string;
  value: string;
  note: string;
  series: Series[];
  logarithmic?: boolean;
  format: (value: number) => string;
}

function Figures({ snapshot, theme }: { snapshot: Snapshot; theme: Theme }): VNode {
  const times = useMemo(() => snapshot.log.samples.map(({ time }) => time), [snapshot]);
  return (
    <div class="figures">
      {figuresOf(snapshot, theme).map(({ title, value, note, ...chart }) => (
        <section key={title} class="card figure" aria-label={title}>
          <header>
            <h2>{title}</h2>
            <small>
              {chart.series.length > 1 &&
                chart.series
                  .filter(({ dashed }) => !dashed)
                  .map(({ name, colour }) => (
                    <span key={name}>
                      <Swatch colour={colour} />
                      {name}
                    </span>
                  ))}
            </small>
          </header>
          <p>
            <strong>{value}</strong> {note}
          </p>
          <Chart label={`${title} over time`} {...{ ...chart, times, theme }} />
        </section>
      ))}
    </div>
  );
}

function figuresOf({ status, log: { samples, now } }: Snapshot, theme: Theme): Figure[] {
  const line = (
    name: string,
    pick: (sample: StatusPoint, index: number) => number | null,
    colour = theme.accent,
  ): Series => ({
    name,
    colour,
    values: samples.map(pick),
  });
  const rates = inputRates(samples);
  const rate = rates.at(-1) ?? null;
  const error = measuredError(status.accuracy);
  const { target } = status.accuracy;
  const wholeOnly = (value: number): string => (Number.isInteger(value) || value > 10 ? amount(value) : '');
  return [
    {
      title: 'Input rate',
      value: rate === null ? '–' : amount(rate),
      note: 'events a second',
      series: [line('Events a second', (_, index) => rates[index])],
      format: amount,
    },
    {
      title: 'Lag',
      value: amount(status.lag),
      note: 'records waiting',
      series: [line('Records', ({ lag }) => lag)],
      format: wholeOnly,
    },
    {
      title: 'Edges kept',
      value: count(status.edges + status.hyperedges),
      note: status.events < 1000 ? `from ${counted(status.events, 'event')}` : `from ${amount(status.events)} events`,
      series: [
        line('Events', ({ events }) => events || null, theme.muted),
        line('Edges', ({ edges }) => edges || null),
      ],
      logarithmic: true,
      format: wholeOnly,
    },
    {
      title: 'Worst cut error',
      value: error === null ? '–' : percent(error),
      note: `target ${percent(target)}`,
      series: [
        { ...line('Target', () => target, theme.bad), dashed: true },
        line('Audited', ({ audited }) => audited, theme.muted),
        line('Estimated', ({ estimated }) => estimated),
      ],
      format: percent,
    },
    {
      title: 'Version age',
      value: status.version === 0 ? '–' : duration(Math.max(0, now - status.publishedAt)),
      note: status.version === 0 ? 'none yet' : `version ${count(status.version)}`,
      series: [line('Age', ({ time, publishedAt }) => (publishedAt > 0 ? (time - publishedAt) / 1000 : null))],
      format: (seconds) => `${amount(seconds)} s`,
    },
  ];
}
