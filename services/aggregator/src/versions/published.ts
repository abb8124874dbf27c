import type { ErrorBound, Graph, Hypergraph, NamedGraph } from '@cutstream/core/graph';
import type { WatchedCut } from '@cutstream/core/settings';
import { IdTable, type PackedIds } from '@cutstream/core/vertices';
import type { Status } from '@cutstream/formats/api';
import type { VersionInfo } from '@cutstream/formats/output';

export interface VersionSource {
  status(): Status;
  current(): Published;
}

/** A version as plain data, which can cross threads. */
export interface PackedVersion {
  ids: PackedIds;
  graph: Graph;
  hypergraph?: Hypergraph;
  info: VersionInfo;
}

/** A published version. Its arrays never change. */
export class Published implements NamedGraph {
  readonly version: number;
  readonly graph: Graph;
  readonly hypergraph?: Hypergraph;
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
  }

  /** Built on first use, since most versions are never looked into by id. */
  get ids(): IdTable {
    return (this.table ??= IdTable.unpack(this.packed.ids));
  }
}
