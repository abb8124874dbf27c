/** A cut that changes one vertex at a time, and knows what each next move would do to its value. */
export interface MovingCut {
  readonly value: number;
  readonly side: Uint8Array;
  /** What moving each vertex to the other side would add to the value. */
  readonly changes: Float64Array;
  readonly degrees: Float64Array;
  /** The first `nearCount` are the vertices whose move is worth a look. */
  readonly near: Int32Array;
  readonly nearCount: number;
  /** Entries visited so far: a measure of time that is the same on every machine. */
  readonly work: number;
  move(vertex: number): void;
  /** Empties the side, which also clears the rounding errors that moves have added up. */
  reset(): void;
}
