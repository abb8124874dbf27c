import type { WatchedCut } from '@cutstream/core/settings';
import type { VNode } from 'preact';
import { useEffect, useMemo, useState } from 'preact/hooks';
import { atlas } from './atlas/client';
import type { Highlights } from './atlas/scene';
import { count } from './format';
import { askerOf, findWeakSpots, NO_QUESTION, type Question, withVertex } from './live/questions';
import { findIncident, type Incident, trendsOf } from './live/trends';
import { useAnswer } from './live/use-answer';
import type { Snapshot } from './live/use-live';
import { accuracyVerdict, networkVerdict, pipelineVerdict, type WeakSpots } from './live/verdicts';
import { Bottlenecks } from './panels/bottlenecks';
import { Clusters } from './panels/clusters';
import { CutPanel } from './panels/cut-panel';
import { Figures, Verdicts } from './panels/figures';
import { FirstSteps, Waiting } from './panels/gates';
import { Partitions } from './panels/partitions';
import { SEARCH_BOX, Sparsifier } from './panels/sparsifier';
import { WatchedCuts } from './panels/watched-cuts';
import { useAtlasLoads, usePicture } from './picture/use-picture';
import type { Theme } from './theme';

/** A larger sparsifier is fetched only when the user asks. */
const MAX_UNASKED_EDGES = 2_000_000;
const BYTES_PER_EDGE = 16;
/** Bottlenecks are marked in the picture when their conductance is within this factor of the lowest. */
const ALMOST_WEAKEST = 1.25;
const WEAK_SPOTS_MS = 4000;
const CUT_MS = 2000;

export function Dashboard({ snapshot, theme }: { snapshot: Snapshot; theme: Theme }): VNode {
  const { status, history } = snapshot;
  const version = `${history.startedAt} ${status.version} ${status.vertices}`;
  const empty = status.edges + status.hyperedges === 0;
  const [question, setQuestion] = useState(NO_QUESTION);
  const [picked, setPicked] = useState<string>();
  const [insisted, setInsisted] = useState(false);
  const tooLarge = status.edges > MAX_UNASKED_EDGES && !insisted;

  const load = useAtlasLoads(!empty && !tooLarge, version);
  // Bottlenecks take their names from the atlas, so they wait for it.
  const settled = tooLarge || load.answer !== undefined || load.error !== undefined;
  const spots = useAnswer(settled ? findWeakSpots : undefined, load.answer ?? version, WEAK_SPOTS_MS);
  const asker = useMemo(() => askerOf(question), [question]);
  const cut = useAnswer(asker, version, CUT_MS);
  const trends = useMemo(() => trendsOf(history.samples), [history]);
  const incident = findIncident(trends);
  const highlights = useSteady<Highlights>({
    chosen: cut.answer?.group,
    bottlenecks: weakest(spots.answer),
    degraded: groupsOf(incident, history.watch),
  });
  const picture = usePicture(load.answer, highlights);
  const watch = useSteady(history.watch);
  const colours =
    useAnswer(
      useMemo(() => () => atlas.coloursOf(watch), [watch]),
      picture.scene,
      0,
    ).answer ?? [];

  const ask = (next: Question): void => {
    setQuestion(next);
    setPicked(undefined);
  };
  const askAndShow = (next: Question): void => {
    ask(next);
    document.querySelector('.stage')?.scrollIntoView({ block: 'nearest' });
  };
  const pick = (id: string, adding: boolean): void => {
    setQuestion(withVertex(question, id, adding));
    setPicked(id);
  };
  useShortcuts(() => ask(NO_QUESTION));

  function placeholder(): VNode {
    if (empty) return <FirstSteps status={status} />;
    if (load.error) return <p class="problem">The picture could not be loaded: {load.error}</p>;
    if (!tooLarge) return <Waiting text="Laying out the graph…" />;
    return (
      <button class="button" onClick={() => setInsisted(true)}>
        Draw this large graph (about {count((status.edges * BYTES_PER_EDGE) / 1e6)} MB a version)
      </button>
    );
  }

  const verdicts = {
    Pipeline: pipelineVerdict(snapshot),
    Accuracy: accuracyVerdict(status),
    Network: networkVerdict(incident, spots.answer),
  };
  const watched = <WatchedCuts {...{ snapshot, trends, colours, theme, ask }} />;
  const bottlenecks = <Bottlenecks outcome={spots} ask={askAndShow} />;
  const [beside, below] = empty || status.watched.length > 0 ? [watched, bottlenecks] : [bottlenecks, watched];
  return (
    <>
      <Verdicts verdicts={verdicts} />
      <Figures {...{ snapshot, theme }} />
      <div class="workbench">
        <Sparsifier {...{ status, picture, theme, picked, pick }} placeholder={placeholder()} />
        <div class="side">
          {beside}
          {!empty && <CutPanel {...{ question, ask }} outcome={asker && cut} />}
        </div>
      </div>
      {!empty && (
        <div class="halves">
          {below}
          <Clusters {...{ picture, theme }} ask={askAndShow} />
        </div>
      )}
      <Partitions status={status} />
    </>
  );
}

function weakest(spots?: WeakSpots): Highlights['bottlenecks'] {
  const { bottlenecks = [] } = spots ?? {};
  return bottlenecks
    .filter(({ conductance }) => conductance <= ALMOST_WEAKEST * bottlenecks[0].conductance)
    .map(({ side }) => ({ ids: side, drifts: true }));
}

function groupsOf(incident: Incident | undefined, watch: WatchedCut[]): WatchedCut[] {
  return watch.filter(({ name }) => name === incident?.fallen.name || name === incident?.partner?.name);
}

/** The same object for as long as the contents are the same, so that nothing is drawn again without need. */
function useSteady<Value>(value: Value): Value {
  return useMemo(() => value, [JSON.stringify(value)]);
}

function useShortcuts(clear: () => void): void {
  useEffect(() => {
    const onKeyDown = (event: KeyboardEvent): void => {
      if (event.defaultPrevented) return;
      if (event.key === 'Escape') clear();
      if (event.key !== '/' || event.target instanceof HTMLInputElement) return;
      event.preventDefault();
      document.getElementById(SEARCH_BOX)?.focus();
    };
    addEventListener('keydown', onKeyDown);
    return () => removeEventListener('keydown', onKeyDown);
  }, []);
}
