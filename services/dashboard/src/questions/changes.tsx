import type { TimedChange, TimedChangesAnswer } from '@cutstream/analysis/changes';
import { messageOf } from '@cutstream/core/primitives';
import type { VNode } from 'preact';
import { useState } from 'preact/hooks';
import { Card, IdText, Problem } from '../controls';
import { count, counted, growth, moment } from '../format';
import { type ChangeMark, model } from '../model';
import { type RequestState, request, requestJson, useAnswer, withQuery } from '../server';
import { SeriesChart, useSeries } from './series-chart';
import { type Shown, storedKey, withUnit } from './shown';

const CHANGES_MS = 4000;
const SHOWN_AT_FIRST = 3;
const EDGES_LISTED = 2;

/** The changes in the window on screen, with their sides named as the rest of the page names them. */
export function useChanges({
  snapshot,
  view: { at, against },
  version,
  overview,
}: Shown): RequestState<TimedChangesAnswer> {
  const path = snapshot.history.keepMs > 0 ? withQuery('v1/changes', { at, against }) : undefined;
  const ask = (signal: AbortSignal): Promise<TimedChangesAnswer> => requestJson(path!, { signal });
  const { answer, error } = useAnswer(path, ask, `${version} ${at ?? storedKey(snapshot)}`, CHANGES_MS);
  const changes = answer?.changes ?? [];
  const nameSides = (): Promise<(string | undefined)[]> =>
    model.names(changes.flatMap(({ side, other }) => [side, other]));
  const names = useAnswer(overview && [path, ...changes.map(({ id }) => id)], nameSides, overview, 0).answer ?? [];
  const named = changes.map((change, index) => ({
    ...change,
    sideName: names[2 * index] ?? change.sideName,
    otherName: names[2 * index + 1] ?? change.otherName,
  }));
  return { answer: answer && { ...answer, changes: named }, error };
}

export function markOf(change: TimedChange): ChangeMark {
  const { kind, side, other, edges } = change;
  const ends = edges.slice(0, 1).flatMap(({ source, target }) => [source, target]);
  return { side, other: kind === 'link' ? other : undefined, ends, text: sizeOf(change) };
}

function sizeOf({ direction, expected, after }: TimedChange): string {
  return direction === 'new' || direction === 'vanished' ? direction : growth(expected, after);
}

export function Changes({
  shown,
  outcome: { answer, error },
}: {
  shown: Shown;
  outcome: RequestState<TimedChangesAnswer>;
}): VNode | null {
  const [isExpanded, setExpanded] = useState(false);
  const { snapshot, view } = shown;
  if (snapshot.history.keepMs === 0) return null;
  const changes = answer?.changes ?? [];
  const listed = isExpanded ? changes : changes.slice(0, SHOWN_AT_FIRST);
  const against =
    view.against === undefined ? counted(answer?.pastGraphs ?? 0, 'earlier window') : moment(view.against);
  const verdict = !answer
    ? error === undefined && 'Looking…'
    : changes.length > 0
      ? `${counted(changes.length, view.against === undefined ? 'open change' : 'change')}, against ${against}`
      : answer.pastGraphs === 0
        ? 'Not known yet: there is no earlier window to judge this one against.'
        : `Nothing stands out against ${against}, allowing for the overall volume.`;
  const more = changes.length > SHOWN_AT_FIRST && (
    <button class="action" onClick={() => setExpanded(!isExpanded)}>
      {isExpanded ? 'Show fewer' : `Show all ${count(changes.length)}`}
    </button>
  );
  return (
    <Card
      title="What changed?"
      kind={changes.length > 0 ? 'changes bad' : 'changes'}
      hint={verdict}
      tools={more}
      busy={!answer && !error}
    >
      <Problem text={error} />
      {listed.length > 0 && (
        <ul>
          {listed.map((change) => (
            <ChangeItem key={change.id} {...{ shown, change }} />
          ))}
        </ul>
      )}
    </Card>
  );
}

function ChangeItem({ shown, change }: { shown: Shown; change: TimedChange }): VNode {
  const { id, kind, direction, side, other, sideName, otherName, after, expected, since, beforeTime, edges } = change;
  const { view, theme, period, navigate, ask } = shown;
  const [accepted, setAccepted] = useState<string>();
  const series = useSeries(shown, id, { side: { ids: side }, other: kind === 'link' ? { ids: other } : undefined });
  const inspect = async (): Promise<void> => ask(await model.termsFor(side), await model.termsFor(other));
  const accept = (): void =>
    void request(`v1/changes/${encodeURIComponent(id)}`, { method: 'DELETE' }).then(
      () => setAccepted('Accepted as normal.'),
      (error) => setAccepted(messageOf(error)),
    );
  const isOpen = view.at === undefined && view.against === undefined;
  const marks = [{ from: since, to: view.at === undefined ? Number.MAX_SAFE_INTEGER : period.time, colour: theme.bad }];
  const verb = { fell: 'fell', rose: 'rose', new: 'is new', vanished: 'vanished' }[direction];
  return (
    <li>
      <div>
        <h3>
          <span class="size">{sizeOf(change)}</span>
          <button class="link" onClick={() => void inspect()}>
            <IdText text={sideName} />
            {otherName !== undefined && (
              <>
                {' '}
                ↔ <IdText text={otherName} />
              </>
            )}
          </button>
        </h3>
        <p>
          {kind === 'link' ? 'The link' : kind === 'group' ? 'Its traffic with the rest' : 'This vertex'} {verb}:{' '}
          {withUnit(shown, after)}, where {withUnit(shown, expected)} was expected.
          {view.against === undefined && ` First seen at ${moment(since)}.`}
        </p>
        <p class="quiet edges" hidden={edges.length === 0}>
          Largest parts:{' '}
          {edges.slice(0, EDGES_LISTED).map(({ source, target }, rank) => (
            <span key={rank}>
              {rank > 0 && ', '}
              <IdText text={source} /> ↔ <IdText text={target} />
            </span>
          ))}
        </p>
        <p class="actions">
          {view.against === undefined && (
            <button class="action" onClick={() => navigate({ against: beforeTime })}>
              Compare with before
            </button>
          )}
          {isOpen &&
            (accepted ?? (
              <button class="action" onClick={accept}>
                Accept as normal
              </button>
            ))}
        </p>
      </div>
      {series.answer ? (
        <SeriesChart
          {...{ shown, marks }}
          label={kind === 'link' ? 'The link' : 'The cut'}
          answer={series.answer}
          colour={theme.bad}
        />
      ) : (
        <div class="chart" aria-busy={!series.error}>
          <Problem text={series.error} />
        </div>
      )}
    </li>
  );
}
