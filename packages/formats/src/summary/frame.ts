/** One checkpoint of a partition: its whole summary (a base), or the change since its previous frame (a patch). */
export interface Frame {
  partition: number;
  /** 0 for a base; each patch has one more than the frame before it. */
  sequence: number;
  /** The summary covers the partition's records before this offset. */
  nextOffset: number;
  /** Versioned and checksummed; a store need not look inside. */
  bytes: Uint8Array;
}
