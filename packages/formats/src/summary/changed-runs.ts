/** Stretches this long that did not change are skipped with one native comparison. */
const BLOCK = 2048;

/** A run's position and length take this many bytes, so a shorter gap between two runs is not worth keeping. */
export const RUN_HEADER = 8;

/** The stretches in which `current` differs from `previous`, as start, end, start, end, … Both are 4-byte aligned. */
export function changedRuns(previous: Uint8Array, current: Uint8Array): number[] {
  // A bitwise mask would turn a length of 2 GiB or more negative.
  const shared = 4 * Math.floor(Math.min(previous.length, current.length) / 4);
  const before = new Int32Array(previous.buffer, previous.byteOffset, shared / 4);
  const after = new Int32Array(current.buffer, current.byteOffset, shared / 4);
  const runs: number[] = [];
  const mark = (start: number, end: number): void => {
    if (runs.length > 0 && start - runs[runs.length - 1] <= RUN_HEADER) runs[runs.length - 1] = end;
    else runs.push(start, end);
  };
  const native = Buffer.from(current.buffer, current.byteOffset, current.length);
  for (let block = 0; block < shared; block += BLOCK) {
    const end = Math.min(shared, block + BLOCK);
    if (native.compare(previous, block, end, block, end) === 0) continue;
    for (let word = block / 4; word < end / 4; word++) if (before[word] !== after[word]) mark(4 * word, 4 * word + 4);
  }
  if (shared < current.length) mark(shared, current.length);
  return runs;
}
