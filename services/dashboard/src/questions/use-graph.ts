import { transfer } from 'comlink';
import { model, type Overview } from '../model';
import { type RequestState, request, type Snapshot, useAnswer, withQuery } from '../server';
import { type PageProps, type Shown, storedKey } from './shown';

const RELOAD_MS = 2000;
const MAX_ASPECT = 2.4;
/** A trend has up to this many past windows, as far as their edges fit the budget. */
const MAX_TREND_POINTS = 12;
const TREND_EDGES = 1_500_000;
/** Sliding windows overlap, so a trend takes only this many for each window's length. */
const POINTS_PER_WINDOW = 3;

async function fetchGraph(at: number | undefined, signal: AbortSignal): Promise<ArrayBuffer> {
  const bytes = await (await request(withQuery('ui/graph', { at }), { signal })).arrayBuffer();
  return transfer(bytes, [bytes]);
}

/** Keeps the model supplied with the window on screen while that is `wanted`. */
export function useGraph({ snapshot, view }: PageProps, wanted: boolean, version: string): RequestState<Overview> {
  const { at, byClusters = false } = view;
  const load = async (signal: AbortSignal): Promise<Overview> => {
    const bytes = await fetchGraph(at, signal);
    const stage = document.querySelector('.stage')?.getBoundingClientRect();
    const aspect = stage ? Math.min(MAX_ASPECT, stage.width / stage.height) : 1;
    return model.show(bytes, { startedAt: snapshot.log.startedAt, aspect, byClusters });
  };
  return useAnswer(wanted ? { at, byClusters } : undefined, load, version, RELOAD_MS);
}

/** The past windows that the model holds, oldest first, and the one that growth is measured from. */
export interface Past {
  times: number[];
  baseline?: number;
}

/** Keeps the model supplied with the windows before the one on screen, and with the one that it is compared with. */
export function usePast({ snapshot, view, overview }: Shown): Past {
  const load = async (signal: AbortSignal): Promise<Past> => {
    const { period, edges } = overview!;
    const trend = trendTimes(snapshot, period.time, Math.min(MAX_TREND_POINTS, Math.ceil(TREND_EDGES / edges)));
    const start = period.window?.from ?? period.time;
    const baseline = view.against ?? trend.findLast((time) => time <= start) ?? trend.at(0);
    const times = baseline === undefined || trend.includes(baseline) ? trend : [baseline, ...trend];
    for (const time of await model.keepPast(times)) {
      // A window may have been thinned away since it was listed. The trend then has one point less.
      await fetchGraph(time, signal).then(
        (bytes) => model.addPast(time, bytes),
        () => signal.throwIfAborted(),
      );
    }
    return { times: trend, baseline };
  };
  const { answer, earlier } = useAnswer(overview && [view.at, view.against, storedKey(snapshot)], load, overview, 0);
  return answer ?? earlier ?? { times: [] };
}

/** The first stored time of each stretch, so that the choice stays the same as the window slides. */
function trendTimes({ status: { window }, history }: Snapshot, before: number, count: number): number[] {
  const stretch = window ? (window.to - window.from) / POINTS_PER_WINDOW : 1;
  const times = history.points.map(({ time }) => time).filter((time) => time < before);
  return times
    .filter((time, index) => Math.floor(time / stretch) !== Math.floor(times[index - 1] / stretch))
    .slice(-count);
}
