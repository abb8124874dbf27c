import type { Structure } from '../estimate';
import type { PrefixPath } from '../fold';
import type { EventBatch, Reject } from '../graph';
import type { SamplingContext } from '../sample';
import type { IdTable } from '../vertices';
import type { AuditCuts } from './audit';
import type { Counts, Summary } from './summary';

/** What the aggregator knows of all partitions, sent back so that each can hold less. */
export interface Advice {
  /** The newest pane of the common window. */
  head?: number;
  /** The first head whose window the history has not stored yet. Without it, no past panes are kept. */
  historyHead?: number;
  /** The whole graph's structure. Sampling by it is safe only where no weight ever leaves the graph. */
  whole?: { ids: IdTable; structure: Structure; partitionCount: number };
}

/** What the parts of one partition share. */
export interface PartitionContext extends SamplingContext {
  cuts: AuditCuts;
  counts: Required<Counts>;
  /** Under a roll-up, the size of output that the panes fold for. */
  foldSize?: number;
  /** Made when a pane first needs it, since a long list of watched ids makes it large. */
  prefixPath?: PrefixPath;
}

/** How one mode holds a partition's graph. */
export interface Store {
  readonly vertexCount: number;
  readonly sampleEdges: number;
  /** Near enough to guard against overflow. */
  readonly weightHeld: number;
  /** Takes the rows from `start` up to `end`, whose ops suit the mode, and counts the accepted ones as events. */
  add(batch: EventBatch, start: number, end: number, now: number, reject: Reject): void;
  /** Whether the store has the id of this vertex of another table. */
  knows(ids: IdTable, vertex: number): boolean;
  /** Lets time pass, and returns whether that changed the summary. */
  tick?(now: number): boolean;
  /** Returns whether the advice changed the summary. */
  advise?(advice: Advice, now: number): boolean;
  write(summary: Summary, restorable: boolean): void;
  restore(summary: Summary): void;
}
