import type { SeriesAnswer, SeriesPoint } from '@cutstream/analysis/changes';
import type { VertexGroup } from '@cutstream/core/settings';
import { periodOf } from '@cutstream/formats/page';
import type { VNode } from 'preact';
import { useRef } from 'preact/hooks';
import { Chart, type TimeMark } from '../controls';
import { type RequestState, postJson, useAnswer } from '../server';
import { perSecond, type Shown, storedKey } from './shown';

/** A cut, or with `other` the weight between two sides. */
export interface ChartSides {
  side: VertexGroup;
  other?: VertexGroup;
}

const MAX_POINTS = 120;
const SERIES_MS = 2000;
const REFETCH_MS = 60_000;

export function fetchSeries({ side, other }: ChartSides, range: object, signal: AbortSignal): Promise<SeriesAnswer> {
  const fields = ({ ids = [], prefixes, cidrs }: VertexGroup): object => ({ side: ids, prefixes, cidrs });
  return postJson(
    'v1/cut/series',
    { ...fields(side), other: other && fields(other), maxPoints: MAX_POINTS, ...range },
    signal,
  );
}

/** `question` says which series this is, since the members of its sides may change from version to version. */
export function useSeries(
  { snapshot }: Shown,
  question: unknown,
  sides: ChartSides | undefined,
): RequestState<SeriesAnswer> {
  const { status, history } = snapshot;
  const version = `${storedKey(snapshot)} ${status.version}`;
  const wanted = sides && history.points.length > 0 ? question : undefined;
  const key = JSON.stringify([wanted, snapshot.log.startedAt]);
  const held = useRef<{ key: string; answer: SeriesAnswer; fetchedAt: number }>(undefined);
  // The server reads a graph for each point, so mostly only the points after the last stored one are asked for.
  const ask = async (signal: AbortSignal): Promise<SeriesAnswer> => {
    const earlier =
      held.current?.key === key && performance.now() < held.current.fetchedAt + REFETCH_MS ? held.current : undefined;
    const stored = earlier?.answer.points.filter(({ live }) => !live) ?? [];
    const range = { from: stored.at(-1)?.time };
    const news = await fetchSeries(sides!, range, signal);
    const gaps = (earlier?.answer.gaps ?? []).filter(({ to }) => to < (range.from ?? -Infinity));
    const answer = { points: [...stored.slice(0, -1), ...news.points], gaps: [...gaps, ...news.gaps] };
    held.current = { key, answer, fetchedAt: earlier?.fetchedAt ?? performance.now() };
    return answer;
  };
  return useAnswer(wanted, ask, version, SERIES_MS);
}

interface Props {
  shown: Shown;
  label: string;
  answer: SeriesAnswer;
  colour: string;
  /** Draws the whole graph's weight, which is exact, and not the side's. */
  ofTotal?: boolean;
  marks?: TimeMark[];
}

/** A series with its bounds as a band, and as a rate under a window. A click moves the page to that time. */
export function SeriesChart({ shown, label, answer: { points, gaps }, colour, ofTotal, marks = [] }: Props): VNode {
  const { snapshot, view, theme, format, period, navigate } = shown;
  const live = periodOf(snapshot.status);
  const whole = { seconds: live.window && (live.window.to - live.window.from) / 1000 };
  const rows = [
    ...points.map((point) => ({ time: point.time, point })),
    ...gaps.map(({ from, to }) => ({ time: (from + to) / 2, point: undefined })),
  ].sort((a, b) => a.time - b.time);
  const column = (pick: (point: SeriesPoint) => number | null): (number | null)[] =>
    rows.map(({ point }) => {
      const value = point ? pick(point) : null;
      return point && value !== null ? perSecond(value, point.live ? live : whole) : null;
    });
  const band = {
    lower: column((point) => (point.likely ?? point).lower),
    upper: column((point) => (point.likely ?? point).upper),
  };
  const onPick = (time: number): void => {
    const { point } = rows.find((row) => row.time === time)!;
    if (point) navigate({ at: point.live ? undefined : time });
  };
  const chosen = [
    ...(view.at === undefined ? [] : [{ from: period.time, colour: theme.text }]),
    ...(view.against === undefined ? [] : [{ from: view.against, colour: theme.muted }]),
  ];
  return (
    <Chart
      {...{ label, theme, onPick, times: rows.map(({ time }) => time), marks: [...marks, ...chosen] }}
      series={[{ name: label, colour, values: column(({ value, totalWeight }) => (ofTotal ? totalWeight : value)) }]}
      band={ofTotal ? undefined : band}
      format={live.window ? format.briefRate : format.brief}
      timeAxis
    />
  );
}
