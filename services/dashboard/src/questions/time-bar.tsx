import type { TimedChange } from '@cutstream/analysis/changes';
import type { VNode } from 'preact';
import { counted, duration, moment, zoneAt } from '../format';
import { SeriesChart, useSeries } from './series-chart';
import type { Shown } from './shown';

const NO_SIDE = { side: {} };

interface Props {
  shown: Shown;
  changes: TimedChange[];
  /** True while the past window that the view names is not loaded. */
  isMissing: boolean;
}

/** The whole graph's weight, its course over time, and the controls that move the page to another time. */
export function TimeBar({ shown, changes, isMissing }: Props): VNode {
  const { snapshot, view, theme, format, period, overview } = shown;
  const { status, history } = snapshot;
  const total = useSeries(shown, 'total', NO_SIDE).answer;
  const { window, seconds, totalWeight } = period;
  const end = (view.at === undefined ? history.live : period.time) ?? period.time;
  const marks = changes.slice(0, 1).map(({ since }) => ({ from: since, to: end, colour: theme.bad }));
  const scope = window
    ? `in the ${duration(window.to - window.from)} to ${moment(window.to)} ${zoneAt(window.to)}`
    : `total weight${view.at === undefined ? '' : `, at ${moment(period.time)} ${zoneAt(period.time)}`}`;
  const { vertices, edges } = overview ?? status;
  return (
    <section class={`card time-bar ${view.at === undefined ? '' : 'past'}`} aria-label="Time">
      {!isMissing && (
        <div class="total">
          <p>
            <strong>{format.weight(totalWeight)}</strong>{' '}
            {seconds !== undefined && <b>{format.rate(totalWeight / seconds)}</b>}
          </p>
          <p class="quiet">{scope}</p>
          <p class="quiet">
            {counted(vertices, 'vertex', 'vertices')} · {counted(edges, 'edge')}
            {status.hyperedges > 0 && ` · ${counted(status.hyperedges, 'hyperedge')}`}
          </p>
        </div>
      )}
      {total && <SeriesChart {...{ shown, marks }} label="All traffic" answer={total} colour={theme.accent} ofTotal />}
      {history.keepMs === 0 && (
        <p class="quiet hint">
          Only the present is kept. Start {status.acceptsEdges ? 'the server' : 'the aggregator'} with{' '}
          <code>--history 7d</code> to see trends, go back in time and be told what changed.
        </p>
      )}
      {history.keepMs > 0 && history.points.length === 0 && (
        <p class="quiet hint">The history starts when the first window ends.</p>
      )}
      {(history.points.length > 0 || view.at !== undefined || view.against !== undefined) && (
        <TimeControls shown={shown} />
      )}
    </section>
  );
}

function TimeControls({ shown: { snapshot, view, navigate } }: { shown: Shown }): VNode {
  const times = snapshot.history.points.map(({ time }) => time);
  const earlier = times.findLast((time) => time < (view.at ?? Infinity));
  const later = times.find((time) => time > (view.at ?? Infinity));
  return (
    <div class="time-controls">
      <div>
        <button
          class="button"
          aria-label="Earlier"
          disabled={earlier === undefined}
          onClick={() => navigate({ at: earlier })}
        >
          ‹
        </button>
        <TimeSelect label="Window" none="Live" times={times} chosen={view.at} choose={(at) => navigate({ at })} />
        <button
          class="button"
          aria-label="Later"
          disabled={view.at === undefined}
          onClick={() => navigate({ at: later })}
        >
          ›
        </button>
        {view.at !== undefined && (
          <button class="button primary" onClick={() => navigate({ at: undefined })}>
            Back to live
          </button>
        )}
      </div>
      <label>
        Compare with
        <TimeSelect
          label="Compare with"
          none="the usual"
          times={times}
          chosen={view.against}
          choose={(against) => navigate({ against })}
        />
      </label>
    </div>
  );
}

interface SelectProps {
  label: string;
  none: string;
  times: number[];
  chosen?: number;
  choose: (time?: number) => void;
}

function TimeSelect({ label, none, times, chosen, choose }: SelectProps): VNode {
  const listed = [...new Set(chosen === undefined ? times : [...times, chosen])].sort((a, b) => b - a);
  return (
    <select
      aria-label={label}
      value={chosen ?? ''}
      onChange={({ currentTarget: { value } }) => choose(value === '' ? undefined : Number(value))}
    >
      <option value="">{none}</option>
      {listed.map((time) => (
        <option key={time} value={time}>
          {moment(time)}
        </option>
      ))}
    </select>
  );
}
