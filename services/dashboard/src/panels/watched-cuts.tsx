import type { VNode } from 'preact';
import { useMemo } from 'preact/hooks';
import { amount, percent, shortened } from '../format';
import { membersOf, type Question } from '../live/questions';
import { COLLAPSE, type Trend, watchedValue } from '../live/trends';
import type { Snapshot } from '../live/use-live';
import type { Theme } from '../theme';
import { Card, Id, Swatch, Table } from './card';
import { Chart } from './chart';

interface Props {
  snapshot: Snapshot;
  trends: Trend[];
  /** For each watched cut, its place in the theme's series. */
  colours: number[];
  theme: Theme;
  ask: (question: Question) => void;
}

const NOTABLE_FALL = 0.15;

export function WatchedCuts({ snapshot: { status, history }, trends, colours, theme, ask }: Props): VNode {
  const times = useMemo(() => history.samples.map(({ time }) => time), [history]);
  if (status.watched.length === 0) {
    return (
      <Card title="Watched cuts">
        <p class="quiet">
          None is set. Start {status.acceptsEdges ? 'the server' : 'the ingest service'} with, say,{' '}
          <code>--watch 'eu=eu-*'</code> to chart the cut around a group, and to be told here when it collapses.
        </p>
      </Card>
    );
  }
  const series = status.watched.map(({ name }, index) => ({
    name: shortened(name),
    colour: theme.series(colours[index] ?? index),
    values: history.samples.map((sample) => watchedValue(sample, name)),
  }));
  return (
    <Card title="Watched cuts" hint="The weight that joins each named group to the rest">
      <Chart label="Watched cuts over time" format={amount} timeAxis {...{ times, series, theme }} />
      <Table headings={['Group', '#Exact', '#Sparsified', '#Off peak']}>
        {status.watched.map(({ name, exact, sparsified }, index) => {
          const fall = trends.find((trend) => trend.name === name)?.fall ?? 0;
          const members = membersOf(history.watch.find((cut) => cut.name === name) ?? {});
          return (
            <tr key={name}>
              <th scope="row">
                <button class="link" onClick={() => ask({ kind: 'group', members })}>
                  <Swatch colour={series[index].colour} />
                  <Id text={name} />
                </button>
              </th>
              <td class="number">{exact === null ? '–' : amount(exact)}</td>
              <td class="number">{amount(sparsified)}</td>
              <td class={`number ${fall >= COLLAPSE ? 'problem' : fall < NOTABLE_FALL ? 'quiet' : ''}`}>
                {fall >= NOTABLE_FALL && '▼ '}
                {percent(Math.round(100 * fall) / 100)}
              </td>
            </tr>
          );
        })}
      </Table>
    </Card>
  );
}
