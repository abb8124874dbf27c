import type { VNode } from 'preact';
import { Card, Table } from '../controls';
import { growth, moment, percent } from '../format';
import type { RowWeights } from '../model';
import { NameButton, RowKindPicker, useTalkers } from './rows';
import { briefly, perSecond, type Shown } from './shown';
import type { Past } from './use-graph';

const LISTED = 11;
/** Growth by less than this factor is shown faintly. */
const NOTABLE = 1.5;
const SPARKLINE = { width: 46, height: 14 };

export function TalkersCard({ shown, past }: { shown: Shown; past: Past }): VNode {
  const { view, navigate, overview, theme } = shown;
  const kind = overview?.rowKinds.find((choice) => choice === view.talkers) ?? overview?.rowKinds.at(0) ?? 'hosts';
  const answer = useTalkers(shown, past, { kind, limit: LISTED, byPairs: false });
  const rateIn = ({ traffic, period }: RowWeights, row: number): number | null =>
    traffic[row] === null ? null : perSecond(traffic[row], period);
  const baseline = answer?.baseline;
  const hint = `Traffic in, out and inside${baseline ? `, against ${moment(baseline.period.time)}` : ''}`;
  return (
    <Card title="Who talks?" kind="talkers" hint={hint} busy={!answer}>
      <RowKindPicker {...{ shown, kind }} width={answer?.width} choose={(talkers) => navigate({ talkers })} />
      {answer?.rows.length === 0 && (
        <p class="quiet">{overview?.foldedVertices ? 'All are folded into wider prefixes.' : 'None has an edge.'}</p>
      )}
      {answer && answer.rows.length > 0 && (
        <Table headings={['Heaviest', '#Traffic', ...(baseline ? ['#Trend'] : [])]}>
          {answer.rows.map((named, row) => {
            const { traffic, period } = answer.shown;
            const share = Math.min(1, traffic[row]! / period.totalWeight);
            const [before, after] = [baseline ? rateIn(baseline, row) : null, rateIn(answer.shown, row)!];
            const isNotable = before !== null && Math.max(before / after, after / before) >= NOTABLE;
            return (
              <tr key={named.term.text}>
                <th scope="row">
                  <NameButton {...{ shown, named }} />
                  <i
                    class="bar"
                    style={{
                      width: `${(100 * traffic[row]!) / Math.max(...(traffic as number[]))}%`,
                      color: theme.series(named.colour),
                    }}
                  />
                </th>
                <td class="number">
                  {briefly({ ...shown, period }, traffic[row]!)} <small>{percent(share)}</small>
                </td>
                {baseline && (
                  <td class="number trend">
                    <Sparkline values={answer.trend.map((weights) => rateIn(weights, row))} />{' '}
                    <small class={isNotable ? 'notable' : undefined}>
                      {before === null ? 'was folded' : growth(before, after)}
                    </small>
                  </td>
                )}
              </tr>
            );
          })}
        </Table>
      )}
    </Card>
  );
}

/** From zero up, so that noise looks flat. */
function Sparkline({ values }: { values: (number | null)[] }): VNode {
  const { width, height } = SPARKLINE;
  const highest = Math.max(...values.map((value) => value ?? 0)) || 1;
  const steps = values.map((value, index) => {
    if (value === null) return '';
    const [x, y] = [(width * index) / Math.max(1, values.length - 1), 1 + (height - 2) * (1 - value / highest)];
    return `${typeof values[index - 1] === 'number' ? 'L' : 'M'}${x.toFixed(1)} ${y.toFixed(1)}h0`;
  });
  return (
    <svg class="sparkline" {...SPARKLINE} aria-hidden="true">
      <path d={steps.join('')} />
    </svg>
  );
}
