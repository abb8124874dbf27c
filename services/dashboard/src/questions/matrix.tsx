import type { VNode } from 'preact';
import { Card, IdText } from '../controls';
import { growth, moment, percent, shortened } from '../format';
import type { Overview, RowKind } from '../model';
import { blend } from '../theme';
import { NameButton, RowKindPicker, useTalkers } from './rows';
import { briefly, perSecond, type Shown, withUnit } from './shown';
import type { Past } from './use-graph';

const MAX_ROWS = 12;
/** With more rows than this, a cell has room only for its share. */
const ROOMY_ROWS = 7;
/** Parts make a poor matrix when the bin has more of the weight than this. */
const LARGE_BIN = 0.25;
/** In a comparison a cell takes a colour once it has grown or shrunk by this factor, unless it is too light to judge. */
const NOTABLE = 1.5;
const LEAST_SHARE = 0.001;

function defaultKind({ rowKinds, byGroups, binShare }: Overview): RowKind {
  const order: RowKind[] = byGroups || binShare < LARGE_BIN ? ['parts', 'networks'] : ['networks', 'parts'];
  return order.find((kind) => rowKinds.includes(kind)) ?? 'hosts';
}

export function Matrix({ shown, past }: { shown: Shown; past: Past }): VNode {
  const { view, navigate, overview, theme, ask } = shown;
  const kind =
    overview?.rowKinds.find((choice) => choice === view.matrix) ?? (overview ? defaultKind(overview) : 'parts');
  const answer = useTalkers(shown, past, { kind, limit: MAX_ROWS, byPairs: true });
  const tools = <RowKindPicker {...{ shown, kind }} width={answer?.width} choose={(matrix) => navigate({ matrix })} />;
  if (!answer)
    return (
      <Card title="Who talks to whom?" kind="matrix" busy>
        {null}
      </Card>
    );

  const {
    rows,
    shown: { matrix, traffic, period },
  } = answer;
  const baseline = view.against === undefined ? undefined : answer.baseline;
  const isRoomy = rows.length <= ROOMY_ROWS;
  const heaviest = Math.max(...matrix.flatMap((cells, row) => cells.filter((_, column) => column !== row)));

  const others = matrix.map((cells, row) =>
    Math.max(
      0,
      cells.reduce((left, weight) => left - weight, traffic[row]!),
    ),
  );
  const hasOthers = !baseline && others.some((weight) => weight >= LEAST_SHARE * period.totalWeight);
  const figure = (weight: number): string => {
    const share = weight / period.totalWeight;
    if (isRoomy) return briefly({ ...shown, period }, weight);
    return share < 0.0001 ? '·' : (100 * share).toFixed(share < 0.001 ? 2 : share < 0.1 ? 1 : 0);
  };

  function cell(row: number, column: number): VNode {
    const weight = matrix[row][column];
    const pair = row === column ? `Inside ${rows[row].name}` : `${rows[row].name} ↔ ${rows[column].name}`;
    const share = weight / period.totalWeight;
    let text = weight === 0 ? '' : figure(weight);
    let [colour, strength] =
      row === column
        ? [theme.muted, 0.14 * Math.sign(weight)]
        : [theme.accent, 0.5 * Math.sqrt(weight / heaviest || 0)];
    let title = `${pair}: ${withUnit({ ...shown, period }, weight)}, ${percent(share)} of all`;
    if (baseline && baseline.traffic[row] !== null && baseline.traffic[column] !== null) {
      const earlier = baseline.matrix[row][column];
      const [before, after] = [perSecond(earlier, baseline.period), perSecond(weight, period)];
      const factor = Math.max(before / after, after / before);
      const isHeavy = Math.max(share, earlier / baseline.period.totalWeight) >= LEAST_SHARE;
      text = isHeavy ? growth(before, after).replace(' ', '') : before + after > 0 ? '·' : '';
      [colour, strength] = [
        after < before ? theme.bad : theme.accent,
        isHeavy && factor >= NOTABLE ? 0.5 * (1 - 1 / factor) : 0,
      ];
      title += `; it was ${withUnit({ ...shown, period: baseline.period }, earlier)}`;
    }
    return (
      <td key={column}>
        <button
          {...{ title }}
          aria-label={title}
          style={{ background: strength > 0 ? blend(colour, theme.surface, strength) : undefined }}
          onClick={() => ask([rows[row].term], row === column ? [] : [rows[column].term])}
        >
          {text}
        </button>
      </td>
    );
  }

  const contents = baseline
    ? `Growth since ${moment(baseline.period.time)}`
    : isRoomy
      ? 'Traffic between the heaviest'
      : 'Per cent of all traffic';
  const hint = `${contents}. The diagonal is traffic inside one.`;
  return (
    <Card title="Who talks to whom?" kind="matrix" {...{ hint, tools }}>
      <div class="scroller">
        <table class={isRoomy ? 'roomy' : undefined}>
          <thead>
            <tr>
              <td />
              {rows.map(({ name }, column) => (
                <th key={column} scope="col" title={name}>
                  {isRoomy ? <IdText text={shortened(name, 14)} /> : column + 1}
                </th>
              ))}
              {hasOthers && <th scope="col">Others</th>}
            </tr>
          </thead>
          <tbody>
            {rows.map((named, row) => (
              <tr key={row}>
                <th scope="row">
                  <div>
                    {!isRoomy && <small>{row + 1}</small>}
                    <NameButton shown={shown} named={{ ...named, note: undefined }} />
                  </div>
                </th>
                {rows.map((_, column) => cell(row, column))}
                {hasOthers && <td class="others">{figure(others[row])}</td>}
              </tr>
            ))}
          </tbody>
        </table>
      </div>
    </Card>
  );
}
