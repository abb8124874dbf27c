import { EventBatch, type Graph } from '@cutstream/core/graph';
import type { Summary } from '@cutstream/core/partition';
import type { SamplerSettings } from '@cutstream/core/settings';
import type { PackedIds } from '@cutstream/core/vertices';
import { blockParser, checkAdditions, type Syntax, type Tally, tallyOf } from '@cutstream/formats/read';
import { LineError } from '@cutstream/formats/source';
import type { BlockNotes, BlockParser } from '@cutstream/formats/tables';
import { Collector, type CollectorOptions, fromSummaries, type Sparsified } from '@cutstream/library/engine';
import { handingOver } from '@cutstream/runtime/threads';

/** Lines count from 0 in each block, since only the main thread knows how many came before. */
export type BlockResult = { tally: Tally; notes: BlockNotes } | { fault: { line: number; reason: string } };

/** Events that the main thread parsed, with the ids that it met since it last sent any here. */
export interface ParsedEvents extends Omit<Graph, 'vertexCount'> {
  newIds: PackedIds;
}

interface Share {
  batch: EventBatch;
  collector: Collector;
  parser?: BlockParser;
}

let share: Share | undefined;

function current(): Share {
  if (!share)
    throw new Error('a worker thread died, most likely for lack of memory. Try --no-certify or fewer --workers');
  return share;
}

export function start(task: { options: CollectorOptions; partition: number; syntax?: Syntax }): void {
  const batch = new EventBatch();
  const collector = new Collector(batch.ids, task.options, task.partition);
  share = { batch, collector, parser: task.syntax && blockParser(task.syntax, batch) };
}

export function addBlock(bytes: Uint8Array): BlockResult {
  const { batch, collector, parser } = current();
  batch.clear();
  try {
    const notes = parser!.parse(Buffer.from(bytes.buffer, bytes.byteOffset, bytes.length), 0);
    checkAdditions(batch);
    collector.add(batch);
    return { tally: tallyOf(batch), notes };
  } catch (error) {
    if (error instanceof LineError) return { fault: { line: error.line, reason: error.reason } };
    throw error;
  }
}

export function addEvents({ newIds, sources, targets, weights }: ParsedEvents): void {
  const { batch, collector } = current();
  batch.clear();
  for (let id = 0; id + 1 < newIds.offsets.length; id++) batch.ids.internFrom(newIds, id);
  for (let row = 0; row < weights.length; row++) batch.push(sources[row], targets[row], weights[row]);
  collector.add(batch);
}

export function holdsAll(): boolean {
  return current().collector.exactGraph() !== undefined;
}

export function ids(): PackedIds {
  return current().batch.ids.pack();
}

export function exactGraph(): Graph {
  return current().collector.exactGraph()!;
}

/** The last task of a share, since its memory leaves with the summary. */
export function summary(): Summary {
  const result = current().collector.summary();
  share = undefined;
  return handingOver(result, Object.values(result.sections));
}

/**
 * Finishes the pass here, where the code is already compiled; handing over this share would throw that code away.
 * `known` has every id of the file.
 */
export function finish(task: {
  others: Summary[];
  settings: SamplerSettings;
  known: PackedIds;
}): Omit<Sparsified, 'ids'> & { ids: PackedIds } {
  const result = fromSummaries([current().collector.summary(), ...task.others], task.settings, task.known);
  const { sources, targets, weights } = result.graph;
  return handingOver({ ...result, ids: result.ids.pack() }, [sources, targets, weights]);
}
