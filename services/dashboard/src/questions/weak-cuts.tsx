import type { Bottleneck, BottlenecksAnswer } from '@cutstream/analysis/queries';
import type { VNode } from 'preact';
import { Card, IdText, Problem, Table } from '../controls';
import { count, counted, percent } from '../format';
import { model } from '../model';
import { type RequestState, requestJson, useAnswer, withQuery } from '../server';
import { briefly, type Shown } from './shown';

interface WeakCuts {
  /** Weakest first. `share` is the lighter side's share of all the weight. */
  cuts: (Bottleneck & { name: string; share: number })[];
  /** How many weak cuts were left out because they part off too little. */
  slight: number;
  components: number;
}

/** A weak cut matters when each of its sides has this share of the weight. */
const LEAST_SHARE = 0.05;
/** Light sides have the lowest conductance, so many are asked for. */
const SEARCHED = 40;
const LISTED = 4;
const SEARCH_MS = 5000;

/** The names come from the model, so the search waits until that is `settled`. */
export function useWeakCuts(
  { view: { at }, version, period, overview }: Shown,
  settled: boolean,
): RequestState<WeakCuts> {
  const ask = async (signal: AbortSignal): Promise<WeakCuts> => {
    const path = withQuery('v1/bottlenecks', { at, count: SEARCHED, maxCrossing: 0 });
    const { bottlenecks, components } = await requestJson<BottlenecksAnswer>(path, { signal });
    const weak = bottlenecks
      .filter(({ weak }) => weak)
      .map((cut) => ({ ...cut, share: cut.value / cut.conductance / (2 * period.totalWeight) }));
    const heavy = weak.filter(({ share }) => share >= LEAST_SHARE);
    const listed = heavy.slice(0, LISTED);
    const names = overview ? await model.names(listed.map(({ side }) => side)) : [];
    // A found side seldom is exactly a named group, and then its cut is not that group's.
    const isRough = async (side: string[]): Promise<boolean> =>
      overview?.byGroups === true && (await model.termsFor(side))[0].kind === 'id';
    const rough = await Promise.all(listed.map(({ side }) => isRough(side)));
    const cuts = listed.map((cut, rank) => ({
      ...cut,
      name: (rough[rank] ? 'mostly ' : '') + (names[rank] ?? counted(cut.sideSize, 'vertex', 'vertices')),
    }));
    return { cuts, slight: weak.length - heavy.length, components };
  };
  return useAnswer(settled ? [at, overview?.byGroups] : undefined, ask, overview ?? version, SEARCH_MS);
}

export function WeakCutsCard({
  shown,
  outcome: { answer, error },
}: {
  shown: Shown;
  outcome: RequestState<WeakCuts>;
}): VNode {
  const { navigate, ask } = shown;
  const findLeast = (): void => {
    ask([]);
    navigate({ least: true }, true);
  };
  const tools = (
    <button class="action" onClick={findLeast}>
      Find the minimum cut
    </button>
  );
  const hint = 'Large parts that are tied to the rest by little of their weight';
  return (
    <Card title="Where is it weak?" kind="weak-cuts" {...{ hint, tools }} busy={!answer && !error}>
      <Problem text={error} />
      {!answer && !error && <p class="quiet">Searching…</p>}
      {answer?.cuts.length === 0 && (
        <p>
          <b>No weak cut was found</b> that parts off {percent(LEAST_SHARE)} or more of the weight.
        </p>
      )}
      {answer && answer.cuts.length > 0 && (
        <Table headings={['Part', '#Vertices', '#Of all weight', '#Tied by', '#Of its own']}>
          {answer.cuts.map(({ name, side, sideSize, share, value, conductance }, rank) => (
            <tr key={rank}>
              <th scope="row">
                <button class="link" onClick={() => void model.termsFor(side).then(ask)}>
                  <IdText text={name} />
                </button>
              </th>
              <td class="number">{count(sideSize)}</td>
              <td class="number">{percent(share)}</td>
              <td class="number">{briefly(shown, value)}</td>
              <td class="number">{percent(conductance)}</td>
            </tr>
          ))}
        </Table>
      )}
      {answer && (answer.components > 1 || answer.slight > 0) && (
        <p class="quiet">
          {answer.components > 1 &&
            `The graph is in ${counted(answer.components, 'piece')} with no edge between them. `}
          {answer.slight > 0 && 'Weak cuts around lighter parts are left out.'}
        </p>
      )}
    </Card>
  );
}
