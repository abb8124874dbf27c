import { type FoldState, hasPlainAddresses, unfoldedState } from '../fold';
import type { SampledHypergraph } from '../hypergraph';
import type { NumberArray } from '../primitives';
import type { Sample } from '../sample';
import type { SamplerSettings } from '../settings';
import type { PackedIds } from '../vertices';
import type { ClockState } from './window-clock';

export interface Rejection {
  offset: number;
  cause: string;
}

/** A partition's running counts since its first record. */
export interface Counts {
  /** Accepted events, early and late ones included. */
  events: number;
  rejected: number;
  /** Events that were older than the window, and so count in no cut. */
  late: number;
  /**
   * Events stamped further ahead of the wall clock than the window tolerates. They count once the clock gets there.
   * Format version 1 lacks this.
   */
  early?: number;
  absentDeletes: number;
}

export interface PaneHeader {
  /** The pane covers the times from `index` slides to `index` + 1. Without a window there is one pane, 0. */
  index: number;
  events: number;
  /** The two parts of the exact total weight. */
  total: [number, number];
  /** The exact value of each audit cut; null for one that was not watched from the pane's start. */
  audit: (number | null)[];
  /** Present under a roll-up, with the sections of its `FoldState`. */
  fold?: Pick<FoldState, 'unseen' | 'plainAddresses'> & { threshold: number };
}

/** What a partition's decoder has learned of its input. */
export interface InputReport {
  /** What the preset's weights measure. */
  unit?: string;
  /** Records that were read and left out on purpose, by reason. */
  passedOver: Record<string, number>;
  /** Sentences that name the preset or field that would fit. */
  hints: string[];
  /** What the decoder needs to go on after a restore. */
  memory?: Record<string, unknown>;
}

export interface SummaryHeader extends Counts {
  partition: number;
  nextOffset: number;
  settings: SamplerSettings;
  /** The latest few, oldest first. */
  rejections: Rejection[];
  panes: PaneHeader[];
  clock?: ClockState;
  /** The first head whose window the panes still hold whole. Without it they hold only the live window. */
  historyHead?: number;
  /** Without a window, the time of the newest event. */
  newest?: number;
  input?: InputReport;
}

/** Arrays by name, as bytes. Each starts at a multiple of 8 in its buffer. */
export type Sections = Record<string, Uint8Array>;

/** All that a partition knows. It is both the checkpoint and the aggregator's input. */
export interface Summary {
  header: SummaryHeader;
  sections: Sections;
}

/** Sections that only a restore needs start with this; the aggregator skips them. */
export const RESTORE_ONLY = 'live/';

/** A pane's arrays. */
export interface PaneContent {
  ids: PackedIds;
  degrees: Float64Array;
  sample: Sample;
  hyperedges?: SampledHypergraph;
}

/** Adds views of `arrays` to the sections, each under `prefix` and its own name. */
export function putSections(sections: Sections, prefix: string, arrays: Record<string, NumberArray>): void {
  for (const [name, array] of Object.entries(arrays)) {
    sections[prefix + name] = new Uint8Array(array.buffer, array.byteOffset, array.byteLength);
  }
}

export interface ArrayType<T> {
  new (buffer: ArrayBuffer, byteOffset: number, length: number): T;
  BYTES_PER_ELEMENT: number;
}

export function getSection<T>(sections: Sections, name: string, type: ArrayType<T>): T {
  const bytes = sections[name] as Uint8Array | undefined;
  if (!bytes) throw new Error(`the summary has no section ${name}`);
  return new type(bytes.buffer as ArrayBuffer, bytes.byteOffset, bytes.length / type.BYTES_PER_ELEMENT);
}

export function putPane(sections: Sections, index: number, { ids, degrees, sample, hyperedges }: PaneContent): void {
  const { sources, targets, weights, certainties } = sample;
  putSections(sections, `${index}/`, { idBytes: ids.bytes, idOffsets: ids.offsets, degrees });
  putSections(sections, `${index}/`, { sources, targets, weights, certainties });
  if (hyperedges) putHyperedges(sections, `${index}/hyper/`, hyperedges);
}

function putHyperedges(sections: Sections, prefix: string, { sample, degrees }: SampledHypergraph): void {
  const { offsets, members, weights, certainties } = sample;
  putSections(sections, prefix, { degrees, offsets, members, weights, certainties });
}

function getHyperedges(sections: Sections, prefix: string): SampledHypergraph | undefined {
  if (!(`${prefix}degrees` in sections)) return undefined;
  const get = <T>(name: string, type: ArrayType<T>): T => getSection(sections, prefix + name, type);
  const degrees = get('degrees', Float64Array);
  const shape = {
    vertexCount: degrees.length,
    offsets: get('offsets', Int32Array),
    members: get('members', Int32Array),
  };
  return {
    degrees,
    sample: { ...shape, weights: get('weights', Float64Array), certainties: get('certainties', Float32Array) },
  };
}

export function getPane(sections: Sections, index: number): PaneContent {
  const get = <T>(name: string, type: ArrayType<T>): T => getSection(sections, `${index}/${name}`, type);
  const degrees = get('degrees', Float64Array);
  return {
    ids: { bytes: get('idBytes', Uint8Array), offsets: get('idOffsets', Uint32Array) },
    degrees,
    sample: {
      vertexCount: degrees.length,
      sources: get('sources', Int32Array),
      targets: get('targets', Int32Array),
      weights: get('weights', Float64Array),
      certainties: get('certainties', Float32Array),
    },
    hyperedges: getHyperedges(sections, `${index}/hyper/`),
  };
}

export function putFoldState(sections: Sections, index: number, { volumes, inside, missed, folded }: FoldState): void {
  putSections(sections, `${index}/fold/`, { volumes, inside, missed, folded });
}

/** A pane that was written without a roll-up has folded nothing. */
export function getFoldState(sections: Sections, { index, fold }: PaneHeader): FoldState {
  if (!fold) {
    const { ids, degrees, hyperedges } = getPane(sections, index);
    return { ...unfoldedState(degrees, hyperedges?.degrees), plainAddresses: hasPlainAddresses(ids) };
  }
  const get = <T>(name: string, type: ArrayType<T>): T => getSection(sections, `${index}/fold/${name}`, type);
  return {
    volumes: get('volumes', Float64Array),
    inside: get('inside', Float64Array),
    missed: get('missed', Float64Array),
    folded: get('folded', Uint8Array),
    unseen: fold.unseen,
    plainAddresses: fold.plainAddresses,
  };
}
