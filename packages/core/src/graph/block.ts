/**
 * Edges pass through each step of sampling in blocks that stay in the processor's first cache. A step copies its block
 * into arrays that are constants of its own module: V8 then compiles their places and lengths into the loop, which
 * saves far more than the copy costs.
 */
export const BLOCK_ROWS = 512;

export interface Block {
  sources: Int32Array;
  targets: Int32Array;
  weights: Float64Array;
}

export function newBlock(): Block {
  return {
    sources: new Int32Array(BLOCK_ROWS),
    targets: new Int32Array(BLOCK_ROWS),
    weights: new Float64Array(BLOCK_ROWS),
  };
}

export function copyToBlock(edges: Block, start: number, end: number, block: Block): void {
  block.sources.set(edges.sources.subarray(start, end));
  block.targets.set(edges.targets.subarray(start, end));
  block.weights.set(edges.weights.subarray(start, end));
}
