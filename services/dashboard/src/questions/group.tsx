import type { Measured, SeriesPoint } from '@cutstream/analysis/changes';
import type { MinCutAnswer } from '@cutstream/analysis/queries';
import type { VNode } from 'preact';
import { useRef } from 'preact/hooks';
import { Card, IdText, Problem, Swatch, TermPicker } from '../controls';
import { counted, growth, moment, percent } from '../format';
import { idTerms, model, type Peer, type Peers, type ResolvedSide, type Term } from '../model';
import { type RequestState, requestJson, useAnswer, withQuery } from '../server';
import { NameButton } from './rows';
import { fetchSeries, SeriesChart, type ChartSides, useSeries } from './series-chart';
import { briefly, perSecond, type Shown, withUnit } from './shown';

export const SEARCH_BOX = 'search';

const CUT_MS = 2000;
const CROSSING_LISTED = 5;

interface Subject {
  near: ResolvedSide;
  far?: ResolvedSide;
  sides: ChartSides;
  peers: Peers;
}

/** The least cut that the view asks for: between two vertices, or else of the largest piece. */
export function useLeastCut({ view: { at, least, side, other }, version }: Shown): RequestState<MinCutAnswer> {
  const ends = other.length > 0 ? { from: side[0]?.text, to: other[0].text } : { largestComponent: true };
  const path = withQuery('v1/mincut', { at, ...ends, maxCrossing: CROSSING_LISTED });
  return useAnswer(least ? path : undefined, (signal) => requestJson(path, { signal }), version, CUT_MS);
}

interface Props {
  shown: Shown;
  least: RequestState<MinCutAnswer>;
}

export function Group({ shown, least }: Props): VNode {
  const { view, navigate, overview } = shown;
  // The heaviest host stands in until the user chooses. It is kept, so that the card does not change under the reader.
  const standIn = useRef<string>(undefined);
  standIn.current ??= overview?.heaviest;
  const isChosen = view.side.length > 0 || view.least === true;
  const side = isChosen || standIn.current === undefined ? view.side : idTerms([standIn.current]);
  const other = isChosen ? view.other : [];
  const resolve = async (): Promise<Subject> => {
    const hasHistory = shown.snapshot.history.points.length > 0;
    const near = await model.resolve(side, hasHistory);
    const far = other.length > 0 ? await model.resolve(other, hasHistory) : undefined;
    return { near, far, sides: { side: near.group, other: far?.group }, peers: await model.peers(side, other) };
  };
  const subject = useAnswer(overview && side.length > 0 ? [side, other] : undefined, resolve, overview, 0).answer;
  const handle = subject?.near.handle;
  const isPair = [side, other].every((terms) => terms.length === 1 && terms[0].kind === 'id');
  const tools = isChosen && (
    <div class="actions">
      {handle && other.length === 0 && (
        <button
          class="action"
          aria-label="Open in the picture"
          onClick={() => navigate({ open: handle, side: [], other: [] })}
        >
          Open
        </button>
      )}

      <button class="action" onClick={() => navigate({ side: [], other: [], least: false })}>
        Clear
      </button>
    </div>
  );

  return (
    <Card
      title="What about this group?"
      kind="group"
      tools={tools}
      hint={isChosen ? undefined : 'A heavy vertex is shown until you choose one'}
    >
      <div class="pickers">
        <TermPicker
          id={SEARCH_BOX}
          label="Host, network, prefix or name"
          placeholder="Host, network, prefix or name  ( / )"
          onPick={(term, adding) =>
            navigate(adding ? { side: [...view.side, term], least: false } : { side: [term], other: [], least: false })
          }
        />
        <TermPicker
          label="With"
          placeholder="With…"
          onPick={(term, adding) => navigate({ side, other: adding ? [...other, term] : [term], least: false })}
        />
      </div>
      {subject && (
        <div class="chips">
          <Chips
            {...{ shown }}
            resolved={subject.near}
            terms={side}
            change={(left) => navigate(left.length > 0 ? { side: left } : { side: other, other: [], least: false })}
          />
          <span class="quiet">↔</span>
          {subject.far ? (
            <Chips
              {...{ shown }}
              resolved={subject.far}
              terms={other}
              change={(left) => navigate({ other: left, least: false })}
            />
          ) : (
            <span class="quiet">everything else</span>
          )}
          {isPair && (
            <button class="action" onClick={() => navigate({ least: !view.least })}>
              {view.least ? 'Their traffic' : 'Least cut between them'}
            </button>
          )}
        </div>
      )}
      {view.least ? (
        <LeastCut shown={shown} outcome={least} />
      ) : (
        subject && <Traffic key={JSON.stringify([side, other])} {...{ shown, subject }} terms={side} />
      )}
    </Card>
  );
}

interface ChipsProps {
  shown: Shown;
  resolved: ResolvedSide;
  terms: Term[];
  change: (left: Term[]) => void;
}

/** A long list of ids is one chip. */
function Chips({ shown: { theme }, resolved, terms, change }: ChipsProps): VNode {
  const chips = resolved.terms.length > 0 ? resolved.terms : [{ name: resolved.name, colour: -1, folded: false }];
  return (
    <>
      {chips.map(({ name, colour, folded }, index) => (
        <span key={index} class="chip">
          {colour >= 0 && <Swatch colour={theme.series(colour)} folded={folded} />}
          <IdText text={name} />
          <button
            aria-label={`Remove ${name}`}
            onClick={() => change(chips.length === 1 ? [] : terms.toSpliced(index, 1))}
          >
            ×
          </button>
        </span>
      ))}
    </>
  );
}

function Traffic({
  shown,
  subject: { near, far, sides, peers },
  terms,
}: {
  shown: Shown;
  subject: Subject;
  terms: Term[];
}): VNode {
  const { snapshot, view, theme, format, period, overview, ask } = shown;
  const pointAt = async (time: number | undefined, signal: AbortSignal): Promise<SeriesPoint | undefined> =>
    (await fetchSeries(sides, { from: time ?? snapshot.history.live ?? undefined, to: time }, signal)).points.at(-1);
  const at = view.at === undefined ? undefined : period.time;
  const now = useAnswer([at], (signal) => pointAt(at, signal), sides, CUT_MS);
  const before = useAnswer(view.against, (signal) => pointAt(view.against, signal), overview?.byGroups, CUT_MS).answer;
  const series = useSeries(shown, 'group', sides);
  const point = now.answer;
  const absent = [...near.absent, ...(far?.absent ?? [])];
  const wholeWindow = { seconds: period.window && (period.window.to - period.window.from) / 1000 };
  return (
    <div class="traffic" aria-busy={!point && !now.error}>
      <Problem text={now.error ?? series.error} />
      {point && (
        <div class="answer">
          <p>
            <strong title={`${point.value}`}>{format.weight(point.value)}</strong>{' '}
            {period.seconds !== undefined && <b>{withUnit(shown, point.value)}</b>}{' '}
            <span class="quiet">{percent(Math.min(1, point.value / point.totalWeight || 0))} of all</span>
          </p>
          <p class="quiet">{boundsText(shown, point)}</p>
          {point.sideSize > 1 && (
            <p class="quiet">
              {counted(point.sideSize, 'vertex', 'vertices')}
              {peers.inside > 0 && !far && `, with ${format.weight(peers.inside)} more among themselves`}.
            </p>
          )}
          {before && (
            <p>
              <b>{growth(perSecond(before.value, wholeWindow), perSecond(point.value, period))}</b> from{' '}
              {format.weight(before.value)} at {moment(before.time)}.
            </p>
          )}
        </div>
      )}
      {absent.length > 0 && !now.error && (
        <p class="absent" role="status">
          <IdText text={absent.join(', ')} />{' '}
          {overview?.foldedVertices
            ? 'has no vertex of its own in this window. If it has traffic, that is folded into a wider prefix.'
            : 'is not in this window.'}
        </p>
      )}
      {series.answer && (
        <SeriesChart
          shown={shown}
          label={far ? 'Between them' : 'With the rest'}
          answer={series.answer}
          colour={theme.accent}
        />
      )}
      <div class="peers">
        <PeerList
          title="Heaviest peers"
          {...{ shown }}
          peers={peers.vertices}
          total={peers.total}
          between={(term) => ask(terms, [term])}
        />
        <PeerList
          title={overview?.byGroups ? 'By group' : 'By cluster'}
          {...{ shown }}
          peers={peers.parts}
          total={peers.total}
        />
        <PeerList title="Through its members" {...{ shown }} peers={peers.members} total={peers.total} />
      </div>
    </div>
  );
}

function boundsText({ format }: Shown, { lower, upper, guarantee, likely, slack }: Measured): string {
  if (lower === upper) return 'Exactly.';
  const range = Number.isFinite(upper)
    ? `Between ${format.weight(lower)} and ${format.weight(upper)}`
    : `At least ${format.weight(lower)}`;
  const folding = slack ? ` The roll-up may hide up to ${format.weight(slack)}.` : '';
  const narrower = likely ? `, and likely ${format.weight(likely.lower)} to ${format.weight(likely.upper)}` : '';
  return `${range} (${guarantee})${narrower}.${folding}`;
}

interface PeerProps {
  shown: Shown;
  title: string;
  peers: Peer[];
  total: number;
  /** Asks for the traffic with one peer. */
  between?: (term: Term) => void;
}

function PeerList({ shown, title, peers, total, between }: PeerProps): VNode | null {
  if (peers.length === 0) return null;
  return (
    <div>
      <h3>{title}</h3>
      <ul class="weights" aria-label={title}>
        {peers.map((named) => (
          <li key={named.term.text}>
            <NameButton {...{ shown, named }} />
            {between ? (
              <button class="link" title="Show the traffic between the two" onClick={() => between(named.term)}>
                {briefly(shown, named.weight)}
              </button>
            ) : (
              <span>{briefly(shown, named.weight)}</span>
            )}
            <small>{percent(named.weight / total)}</small>
          </li>
        ))}
      </ul>
    </div>
  );
}

function LeastCut({ shown, outcome: { answer, error } }: { shown: Shown; outcome: RequestState<MinCutAnswer> }): VNode {
  if (!answer)
    return error === undefined ? (
      <p class="quiet" aria-busy>
        Searching…
      </p>
    ) : (
      <Problem text={error} />
    );
  const { value, sideSize, crossing, crossingCount, labels } = answer;
  const nameOf = (id: string): string => (labels && Object.hasOwn(labels, id) ? labels[id] : id);
  return (
    <div class="answer">
      <p>
        <strong title={`${value}`}>{shown.format.weight(value)}</strong>{' '}
        {shown.view.other.length > 0 ? 'is the least that parts them' : 'is the minimum cut of the largest piece'}
      </p>
      <p class="quiet">
        {boundsText(shown, answer)} It has {counted(crossingCount, 'edge')}, around{' '}
        {counted(sideSize, 'vertex', 'vertices')}.
      </p>
      <ul class="weights">
        {crossing.map(({ source, target, weight }, rank) => (
          <li key={rank}>
            <span>
              <IdText text={nameOf(source)} /> ↔ <IdText text={nameOf(target)} />
            </span>
            <span>{shown.format.brief(weight)}</span>
          </li>
        ))}
      </ul>
    </div>
  );
}
