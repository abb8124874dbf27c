import type { FoldState } from '../fold';
import type { Folding } from '../graph';
import { HyperedgeUnion, type SampledHypergraph } from '../hypergraph';
import {
  commonHead,
  type Counts,
  getFoldState,
  getPane,
  HASHED_CUTS,
  paneCount,
  PaneUnion,
  rearrangeAudit,
  type Summary,
  type SummaryHeader,
} from '../partition';
import { ExactSum, InputError } from '../primitives';
import type { Sample } from '../sample';
import { DEFAULT_SETTINGS, type SamplerSettings, settingsConflict } from '../settings';
import type { IdTable, PackedIds } from '../vertices';
import { rolledUp } from './roll-up';

/** All partitions together: one sample of the live graph, and what is known of it exactly. */
export interface MergedSample extends Required<Counts> {
  settings: SamplerSettings;
  ids: IdTable;
  sample: Sample;
  degrees: Float64Array;
  /** Present when the live graph has hyperedges, which `sample` and `degrees` leave out. */
  hyperedges?: SampledHypergraph;
  /** Present when a roll-up has folded some ids. */
  folding?: Folding;
  totalWeight: number;
  /** The exact value of each audit cut, or null where it is not known. */
  audit: (number | null)[];
  /** Edges and hyperedges held by the partitions, before equal ones were added up. */
  heldEdges: number;
  /** `from` and `to` are half-open, in epoch milliseconds. */
  window?: { from: number; to: number; head: number };
}

/**
 * Cuts add up, so the union of the partitions' samples is a sample of the whole. The summaries are not changed. A
 * roll-up prefers the vertices of `previousIds`, and a window never ends far beyond `now`.
 */
export function mergeSummaries(summaries: Summary[], previousIds?: PackedIds, now = Date.now()): MergedSample {
  const headers = summaries.map(({ header }) => header);
  const settings = commonSettings(headers);
  const window = commonWindow(headers, settings, now);
  const union = new PaneUnion();
  const hyperedges = new HyperedgeUnion();
  const parts: { state: FoldState; vertices: Int32Array }[] = [];
  let heldHyperedges = 0;
  const weight = new ExactSum();
  let audit = new Array<number | null>(HASHED_CUTS + settings.watch.length).fill(0);
  for (const { header, sections } of summaries) {
    for (const pane of header.events > 0 ? header.panes : []) {
      const start = pane.index * (settings.window?.slide ?? 0);
      if (settings.window && !(window && start >= window.from && start < window.to)) continue;
      const content = getPane(sections, pane.index);
      const vertices = union.add(content, settings.mode === 'topology');
      hyperedges.add(content.hyperedges, vertices);
      if (settings.rollUp !== undefined) parts.push({ state: getFoldState(sections, pane), vertices });
      heldHyperedges += content.hyperedges?.sample.weights.length ?? 0;
      for (const part of pane.total) weight.add(part);
      const values = rearrangeAudit(pane.audit, header.settings.watch, settings.watch);
      audit = audit.map((sum, cut) => (sum === null || values[cut] === null ? null : sum + values[cut]));
    }
  }
  const sum = (name: keyof Counts): number => headers.reduce((total, header) => total + (header[name] ?? 0), 0);
  const merged = {
    settings,
    ids: union.ids,
    sample: union.merged(),
    degrees: union.degrees(),
    hyperedges: hyperedges.merged(union.ids.size),
    totalWeight: weight.value,
    audit,
    heldEdges: union.edgeCount + heldHyperedges,
    window,
    events: sum('events'),
    rejected: sum('rejected'),
    late: sum('late'),
    early: sum('early'),
    absentDeletes: sum('absentDeletes'),
  };
  if (settings.rollUp === undefined) return merged;
  return { ...merged, ...rolledUp(merged, parts, { size: settings.rollUp, previous: previousIds }) };
}

function commonSettings(headers: SummaryHeader[]): SamplerSettings {
  const used = headers.filter((header) => header.events > 0);
  const settings = (used.at(0) ?? headers.at(0))?.settings ?? DEFAULT_SETTINGS;
  for (const header of used) {
    // In flow mode the coins of different partitions are independent whatever their seeds.
    const seed = settings.mode === 'flow' ? settings.seed : header.settings.seed;
    const conflict = settingsConflict({ ...header.settings, seed }, settings);
    if (conflict)
      throw new InputError(`partition ${header.partition} ${conflict} as partition ${used[0].partition} has`);
  }
  // While a new roll-up reaches one partition after another, the smallest holds for all.
  const rollUps = used.flatMap((header) => header.settings.rollUp ?? []);
  return rollUps.length > 0 ? { ...settings, rollUp: Math.min(...rollUps) } : settings;
}

function commonWindow(headers: SummaryHeader[], { window }: SamplerSettings, now: number): MergedSample['window'] {
  const head =
    window &&
    commonHead(
      headers.flatMap(({ clock }) => (clock ? [clock] : [])),
      window,
      now,
    );
  if (!window || head === undefined || head === null) return undefined;
  return { from: (head + 1 - paneCount(window)) * window.slide, to: (head + 1) * window.slide, head };
}
