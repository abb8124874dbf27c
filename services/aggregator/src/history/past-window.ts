import { commonHead, paneCount, type Summary } from '@cutstream/core/partition';
import { ExactSum } from '@cutstream/core/primitives';

/** A partition had read all its input, up to `nextOffset`, some time after the common window reached `head`. */
export interface Drained {
  head: number;
  nextOffset: number;
}

export interface WindowRequest {
  /** The first head whose window has not been dealt with. */
  from: number;
  partitionCount: number;
  drained: Map<number, Drained>;
  /** The total weight of the last version that was published at each head. */
  published: Map<number, number>;
}

/**
 * No window before `head` is left to store. If `content` is set, the one at `head` is complete: either the version
 * that was published for it holds all its events, or it is to be built from these summaries.
 */
export interface PastWindow {
  head: number;
  content?: 'published' | Summary[];
  /** The partitions have dropped some of the windows asked for, which another aggregator may have stored. */
  skipped?: boolean;
}

/**
 * Finds the next window that the live one has left behind. Partitions keep its panes until they are told that it is
 * stored, so it is whole however fast the events came. A slide with no event and no version is passed over.
 */
export function nextPastWindow(summaries: Summary[], request: WindowRequest): PastWindow {
  const { partitionCount, drained, published } = request;
  const used = summaries.filter(({ header }) => header.events > 0);
  const window = used.at(0)?.header.settings.window;
  const clocks = used.flatMap(({ header }) => header.clock ?? []);
  const liveHead = window ? commonHead(clocks, window, Date.now()) : null;
  if (!window || liveHead === null || summaries.length < partitionCount) return { head: request.from };

  const from = Math.max(
    request.from,
    ...used.map(({ header }) => header.historyHead ?? header.clock?.head ?? -Infinity),
  );
  const skipped = from > request.from ? { skipped: true } : {};
  const panesOf = ({ header }: Summary): number[] =>
    header.panes.flatMap(({ index, events }) => (events > 0 && index <= liveHead ? [index] : []));
  const reached = (summary: Summary): number => {
    const mark = drained.get(summary.header.partition);
    return Math.max(...panesOf(summary), mark && summary.header.nextOffset >= mark.nextOffset ? mark.head : -Infinity);
  };
  // One partition's backlog may be hours behind another's, and a window is complete only when all have passed it.
  const firstOpen = summaries.length === 1 ? liveHead : Math.min(liveHead, ...summaries.map(reached));
  const head = [...used.flatMap(panesOf), ...published.keys()]
    .filter((index) => index >= from)
    .reduce((least, index) => Math.min(least, index), firstOpen);
  if (head === firstOpen) return { head: Math.max(request.from, firstOpen), ...skipped };

  const isInside = (index: number): boolean => index <= head && index > head - paneCount(window);
  const weight = new ExactSum();
  for (const { header } of used)
    for (const pane of header.panes) if (isInside(pane.index)) weight.addAll(Float64Array.from(pane.total));
  if (published.get(head) === weight.value) return { head, content: 'published', ...skipped };
  return { head, content: used.map((summary) => endingAt(summary, head, isInside)), ...skipped };
}

/** A copy that holds only the window's panes, so that no more than those cross to another thread. */
function endingAt({ header, sections }: Summary, head: number, isInside: (index: number) => boolean): Summary {
  const wanted = Object.entries(sections).filter(([name]) => !/^-?\d+\//.test(name) || isInside(parseInt(name)));
  return {
    header: {
      ...header,
      panes: header.panes.filter(({ index }) => isInside(index)),
      clock: header.clock && { ...header.clock, head, firm: true },
    },
    sections: Object.fromEntries(wanted.map(([name, bytes]) => [name, new Uint8Array(bytes)])),
  };
}

/** The newest event time of a pipeline without a window. */
export function newestEventTime(summaries: Summary[]): number | undefined {
  const times = summaries.flatMap(({ header }) => header.newest ?? []);
  return times.length > 0 ? Math.max(...times) : undefined;
}
