import { periodOf } from '@cutstream/formats/page';
import type { VNode } from 'preact';
import { useEffect, useState } from 'preact/hooks';
import { FirstSteps, Problem, Waiting } from '../controls';
import { count, weightFormat } from '../format';
import { idTerms, model, type SceneRequest } from '../model';
import { useAnswer } from '../server';
import type { Navigate } from '../view';
import { Changes, markOf, useChanges } from './changes';
import { Group, SEARCH_BOX, useLeastCut } from './group';
import { Matrix } from './matrix';
import { PictureCard } from './picture-card';
import type { PageProps, Shown } from './shown';
import { TalkersCard } from './talkers';
import { TimeBar } from './time-bar';
import { useGraph, usePast } from './use-graph';
import { WatchedCuts } from './watched-cuts';
import { useWeakCuts, WeakCutsCard } from './weak-cuts';

/** A larger sparsifier is fetched only when the user asks. */
const MAX_UNASKED_EDGES = 2_000_000;
const BYTES_PER_EDGE = 16;
const MAX_MARKED_CHANGES = 8;

/** An operator's questions about the network, all answered for the time that the view names. */
export function Questions(props: PageProps): VNode {
  const { snapshot, view, navigate } = props;
  const { status, log } = snapshot;
  const isLive = view.at === undefined;
  const version = `${log.startedAt} ${isLive && `${status.version} ${status.vertices} ${status.window?.to} ${status.totalWeight}`}`;
  const [insisted, setInsisted] = useState(false);
  const isTooLarge = status.edges > MAX_UNASKED_EDGES && !insisted;
  const load = useGraph(props, !isTooLarge, version);
  const overview = load.answer ?? load.earlier;
  const isMissing = !isLive && !overview;
  const isEmpty = isLive ? status.edges + status.hyperedges === 0 : overview?.vertices === 0;
  const shown: Shown = {
    ...{ ...props, version, overview: isEmpty ? undefined : overview },
    format: weightFormat(status.unit),
    period: isLive || !overview ? periodOf(status) : overview.period,
    ask(side, other = []) {
      navigate({ side, other, least: false });
      document.querySelector('.card.group')?.scrollIntoView({ block: 'nearest' });
    },
  };

  const past = usePast(shown);
  const changes = useChanges(shown);
  const weakCuts = useWeakCuts(shown, !isEmpty && (isTooLarge || load.answer !== undefined));
  const least = useLeastCut(shown);
  const found = changes.answer?.changes ?? [];
  const request: SceneRequest = {
    open: view.open,
    ...(view.least ? { side: idTerms(least.answer?.side ?? []), other: [] } : { side: view.side, other: view.other }),
    // A change or a chosen cut matters more, and two kinds of mark at once are hard to read.
    weak: (found.length + view.side.length === 0 && !view.least && weakCuts.answer?.cuts.at(0)?.side) || [],
    changes: found.slice(0, MAX_MARKED_CHANGES).map(markOf),
  };
  const drawn = useAnswer(shown.overview && request, () => model.scene(request), overview, 0);
  const scene = drawn.answer ?? drawn.earlier;
  useShortcuts(navigate);

  function placeholder(): VNode {
    if (isEmpty) return isLive ? <FirstSteps status={status} /> : <h3>No edges in this window</h3>;
    const error = load.error ?? drawn.error;
    if (error !== undefined) return <Problem text={`The graph could not be loaded: ${error}`} />;
    if (scene && status.edges === 0) return <p class="quiet">This graph has only hyperedges, which are not drawn.</p>;
    if (!isTooLarge) return <Waiting text="Laying out the graph…" />;
    return (
      <button class="button" onClick={() => setInsisted(true)}>
        Load this large graph (about {count((status.edges * BYTES_PER_EDGE) / 1e6)} MB a version)
      </button>
    );
  }

  const picture = (
    <PictureCard shown={shown} scene={scene?.nodes.length ? scene : undefined} placeholder={placeholder()} />
  );
  const hasGraph = shown.overview !== undefined || (!isEmpty && !isTooLarge && load.error === undefined);
  return (
    <>
      <TimeBar {...{ shown, isMissing }} changes={found} />
      {!isEmpty && !isMissing && <Changes shown={shown} outcome={changes} />}
      {hasGraph ? (
        <div class="three">
          <TalkersCard {...{ shown, past }} />
          {picture}
          <Group {...{ shown, least }} />
        </div>
      ) : (
        picture
      )}
      <div class="two">
        {hasGraph && <Matrix {...{ shown, past }} />}
        <div class="stack">
          {!isEmpty && load.error === undefined && <WeakCutsCard shown={shown} outcome={weakCuts} />}
          <WatchedCuts shown={shown} />
        </div>
      </div>
    </>
  );
}

function useShortcuts(navigate: Navigate): void {
  useEffect(() => {
    const onKeyDown = (event: KeyboardEvent): void => {
      if (event.defaultPrevented) return;
      if (event.key === 'Escape') navigate({ side: [], other: [], least: false });
      if (event.key !== '/' || event.target instanceof HTMLInputElement) return;
      event.preventDefault();
      document.getElementById(SEARCH_BOX)?.focus();
    };
    addEventListener('keydown', onKeyDown);
    return () => removeEventListener('keydown', onKeyDown);
  }, []);
}
