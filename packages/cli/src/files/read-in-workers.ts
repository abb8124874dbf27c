import { EventBatch, type Graph, type NamedGraph } from '@cutstream/core/graph';
import { IdTable, type PackedIds } from '@cutstream/core/vertices';
import { batchesOf, checkAdditions, ExactPairs, type GraphFile } from '@cutstream/formats/read';
import { type Chunks, LineError } from '@cutstream/formats/source';
import type { CollectorOptions, Sparsified } from '@cutstream/library/engine';
import { buffersBehind, WorkerPool } from '@cutstream/runtime/threads';
import type * as Tasks from './sparsify.worker';

type Pool = WorkerPool<typeof Tasks>;

/** Enough that a worker has blocks to go on with while another rebuilds its sample. */
const QUEUED_PER_WORKER = 12;

/** Sends tasks to the workers in turn and takes the results in that order, so that no outcome depends on timing. */
class RoundRobin {
  private sent = 0;
  private readonly pending: (() => Promise<unknown>)[] = [];

  constructor(
    private readonly pool: Pool,
    private readonly setup: Omit<Parameters<typeof Tasks.start>[0], 'partition'>,
  ) {}

  /** The workers that have had a task; the others were never started. */
  get used(): number[] {
    return Array.from({ length: Math.min(this.sent, this.pool.size) }, (_, worker) => worker);
  }

  async send<Result>(run: (worker: number) => Promise<Result>, take?: (result: Result) => void): Promise<void> {
    const worker = this.sent % this.pool.size;
    if (this.sent++ < this.pool.size) this.queue(this.pool.run(worker, 'start', { ...this.setup, partition: worker }));
    this.queue(run(worker), take);
    await this.drain(QUEUED_PER_WORKER * this.pool.size);
  }

  async drain(leave = 0): Promise<void> {
    while (this.pending.length > leave) await this.pending.shift()!();
  }

  private queue<Result>(task: Promise<Result>, take?: (result: Result) => void): void {
    // A failure is heard of in its turn, or never if an earlier one ends the run.
    task.catch(() => undefined);
    this.pending.push(() => task.then(take));
  }
}

/** Reads a file through a pool of workers, and gives the whole graph if they could hold it, else its sparsifier. */
export async function readInWorkers(
  file: GraphFile,
  workers: number,
  options: CollectorOptions,
): Promise<NamedGraph | Sparsified> {
  const pool: Pool = new WorkerPool(new URL('./sparsify.worker.js', import.meta.url), workers);
  const { body } = file;
  const workerTurns = new RoundRobin(pool, { options, syntax: 'syntax' in body ? body.syntax : undefined });
  try {
    const ids = new IdTable();
    await ('syntax' in body
      ? sendBlocks(file, body.blocks, workerTurns, pool)
      : sendEvents(file, ids, workerTurns, pool));
    await workerTurns.drain();
    const askAll = <Name extends 'ids' | 'holdsAll' | 'exactGraph'>(
      name: Name,
    ): Promise<Awaited<ReturnType<(typeof Tasks)[Name]>>[]> =>
      Promise.all(workerTurns.used.map((worker) => pool.run(worker, name, undefined)));
    const numberings = (await askAll('ids')).map((own) => ids.internAll(own));
    if ('syntax' in body) file.finish(ids);
    if ((await askAll('holdsAll')).includes(false)) return await finish(pool, workerTurns.used, ids, options);
    return { ids, graph: union(await askAll('exactGraph'), numberings, ids.size, options) };
  } finally {
    await pool.destroy();
  }
}

async function sendBlocks(file: GraphFile, blocks: Chunks, workerTurns: RoundRobin, pool: Pool): Promise<void> {
  const take = (result: Tasks.BlockResult): void => {
    if ('fault' in result) throw new LineError(file.line + result.fault.line, result.fault.reason);
    const { lines, commentedRow } = result.notes;
    file.note(result.tally, { lines, commentedRow: commentedRow === undefined ? undefined : file.line + commentedRow });
  };
  for await (const block of blocks) {
    await workerTurns.send((worker) => pool.run(worker, 'addBlock', block, [block.buffer as ArrayBuffer]), take);
  }
}

/** For formats that only one reader, going in order, can parse. */
async function sendEvents(file: GraphFile, ids: IdTable, workerTurns: RoundRobin, pool: Pool): Promise<void> {
  const idsSent = new Array<number>(pool.size).fill(0);
  for await (const batch of batchesOf(file, new EventBatch(ids))) {
    checkAdditions(batch);
    await workerTurns.send((worker) => {
      const newIds = idsFrom(ids, idsSent[worker]);
      idsSent[worker] = ids.size;
      const { sources, targets, weights, count } = batch;
      const columns = {
        sources: sources.slice(0, count),
        targets: targets.slice(0, count),
        weights: weights.slice(0, count),
      };
      return pool.run(worker, 'addEvents', { newIds, ...columns });
    });
  }
}

function idsFrom({ bytes, offsets, size }: IdTable, first: number): PackedIds {
  const start = offsets[first];
  return { bytes: bytes.slice(start, offsets[size]), offsets: offsets.slice(first, size + 1).map((at) => at - start) };
}

async function finish(
  pool: Pool,
  [first, ...rest]: number[],
  known: IdTable,
  { settings }: CollectorOptions,
): Promise<Sparsified> {
  const others = await Promise.all(rest.map((worker) => pool.run(worker, 'summary', undefined)));
  const buffers = buffersBehind(others.flatMap(({ sections }) => Object.values(sections)));
  const result = await pool.run(first, 'finish', { others, settings, known: known.pack() }, buffers);
  return { ...result, ids: IdTable.unpack(result.ids) };
}

function union(
  shares: Graph[],
  numberings: Int32Array[],
  vertexCount: number,
  { duplicates }: CollectorOptions,
): Graph {
  // The first share's numbers are the common ones.
  if (shares.length === 1) return { ...shares[0], vertexCount };
  const pairs = new ExactPairs(duplicates);
  pairs.reserve(shares.reduce((sum, { weights }) => sum + weights.length, 1));
  for (const [share, { sources, targets, weights }] of shares.entries()) {
    const vertexOf = numberings[share];
    for (let edge = 0; edge < weights.length; edge++)
      pairs.combine(vertexOf[sources[edge]], vertexOf[targets[edge]], weights[edge]);
  }
  return pairs.graph(vertexCount);
}
