import { Serial } from '@cutstream/runtime/threads';
import { BusyError, type ThreadOptions, TimedThread } from '../queries';
import type { PackedVersion } from '../versions';
import { UnreadableGraphError } from './archive';
import type * as tasks from './history.worker';
import type { GraphInput, HistoryOutcome } from './history.worker';

export const HISTORY_WORKER = new URL('./history.worker.js', import.meta.url);

const MAX_WAITING = 32;

/** A stored graph or the live one. */
export interface GraphHandle {
  key: string;
  time: number;
  /** As stored, and 0 for the live graph. */
  size: number;
  load(): Promise<PackedVersion>;
}

type TaskName = 'series' | 'review' | 'comparePair';
type TaskOf<Name extends TaskName> = Parameters<(typeof tasks)[Name]>[0]['task'];
type ResultOf<Name extends TaskName> = Extract<ReturnType<(typeof tasks)[Name]>, { result: unknown }>['result'];

/** Runs a task on some graphs, reading only those that the thread does not hold. */
export type RunOnGraphs = <Name extends TaskName>(
  name: Name,
  graphs: GraphHandle[],
  task: TaskOf<Name>,
) => Promise<ResultOf<Name>>;

/** A thread for questions about several graphs, with a bounded queue and a time limit. */
export class HistoryThread {
  private readonly thread: TimedThread<typeof tasks>;
  private readonly turns = new Serial();
  private waiting = 0;

  constructor(options: ThreadOptions) {
    this.thread = new TimedThread(HISTORY_WORKER, options);
  }

  async use<Result>(work: (run: RunOnGraphs) => Promise<Result>): Promise<Result> {
    if (this.waiting >= MAX_WAITING) throw new BusyError(MAX_WAITING);
    const askedAt = performance.now();
    this.waiting++;
    const turn = (): Promise<Result> =>
      this.thread.run(
        (pool) =>
          work(async <Name extends TaskName>(name: Name, handles: GraphHandle[], task: TaskOf<Name>) => {
            let graphs: GraphInput[] = handles.map(({ key, time }) => ({ key, time }));
            for (;;) {
              const outcome = (await pool.run(0, name, { graphs, task } as never)) as HistoryOutcome<ResultOf<Name>>;
              if ('result' in outcome) return outcome.result;
              // A damaged graph has been reported, and a question about many goes on without it.
              graphs = await withMissing(graphs, handles, new Set(outcome.missing), name !== 'comparePair');
            }
          }),
        askedAt,
      );
    return this.turns.run(turn).finally(() => this.waiting--);
  }

  stop(): Promise<void> {
    return this.thread.stop();
  }
}

async function withMissing(
  graphs: GraphInput[],
  handles: GraphHandle[],
  missing: Set<string>,
  maySkip: boolean,
): Promise<GraphInput[]> {
  const byKey = new Map(handles.map((handle) => [handle.key, handle]));
  const load = async (graph: GraphInput): Promise<GraphInput[]> => {
    try {
      return [missing.has(graph.key) ? { ...graph, packed: await byKey.get(graph.key)!.load() } : graph];
    } catch (error) {
      if (maySkip && error instanceof UnreadableGraphError) return [];
      throw error;
    }
  };
  return (await Promise.all(graphs.map(load))).flat();
}
