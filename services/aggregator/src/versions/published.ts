import type { ErrorBound, Folding, Graph, Hypergraph, NamedGraph } from '@cutstream/core/graph';
import type { WatchedCut } from '@cutstream/core/settings';
import { IdTable, type PackedIds } from '@cutstream/core/vertices';
import type { Status } from '@cutstream/formats/api';
import type { VersionInfo } from '@cutstream/formats/output';

export interface VersionSource {
  status(): Status;
  current(): Published;
  /** The graph of the window that holds this time, or the live one. */
  at(time: number | undefined): Promise<Published>;
}

/** A version as plain data, which can cross threads. */
export interface PackedVersion extends Omit<NamedGraph, 'ids'> {
  ids: PackedIds;
  info: VersionInfo;
}

/** A published version. Its arrays never change. */
export class Published implements NamedGraph {
  readonly version: number;
  readonly graph: Graph;
  readonly hypergraph?: Hypergraph;
  readonly labels?: NamedGraph['labels'];
  readonly folding?: Folding;
  private table?: IdTable;

  constructor(
    readonly packed: PackedVersion,
    /** What answers about this version may promise. */
    readonly bound: ErrorBound,
    readonly watch: WatchedCut[],
  ) {
    this.version = packed.info.version;
    this.graph = packed.graph;
    this.hypergraph = packed.hypergraph;
    this.labels = packed.labels;
    this.folding = packed.folding;
  }

  /** Built on first use, since most versions are never looked into by id. */
  get ids(): IdTable {
    return (this.table ??= IdTable.unpack(this.packed.ids));
  }
}
