import type { VertexGroup } from '@cutstream/core/settings';
import type { VNode } from 'preact';
import { Card, Chart, IdText, Swatch, Table } from '../controls';
import { shortened } from '../format';
import type { Term } from '../model';
import type { Shown } from './shown';

/** These come from the status, so they are always live. */
export function WatchedCuts({ shown: { snapshot, theme, format, ask } }: { shown: Shown }): VNode | null {
  const { status, log } = snapshot;
  if (status.watched.length === 0) return null;
  const times = log.samples.map(({ time }) => time);
  const series = status.watched.map(({ name }, index) => ({
    name: shortened(name),
    colour: theme.series(index),
    values: log.samples.map(({ watched }) => watched.find((cut) => cut.name === name)?.value ?? null),
  }));
  return (
    <Card title="Watched cuts" kind="watched-cuts" hint="Counted exactly, now and over the last minutes">
      <Chart label="Watched cuts over time" format={format.brief} timeAxis {...{ times, series, theme }} />
      <Table headings={['Group', '#Exact', '#Sparsified']}>
        {status.watched.map(({ name, exact, sparsified }, index) => (
          <tr key={name}>
            <th scope="row">
              <button class="link" onClick={() => ask(termsOf(log.watch.find((cut) => cut.name === name) ?? {}))}>
                <Swatch colour={series[index].colour} />
                <IdText text={name} />
              </button>
            </th>
            <td class="number">{exact === null ? '–' : format.brief(exact)}</td>
            <td class="number">{format.brief(sparsified)}</td>
          </tr>
        ))}
      </Table>
    </Card>
  );
}

function termsOf({ ids = [], prefixes = [], cidrs = [] }: VertexGroup): Term[] {
  const terms = (kind: Term['kind'], texts: string[]): Term[] => texts.map((text) => ({ kind, text }));
  return [...terms('prefix', prefixes), ...terms('network', cidrs), ...terms('id', ids)];
}
