import type { EventBatch } from '../graph';
import type { IdTable } from '../vertices';
import { type HeldPane, newPane, totalsOf } from './held-pane';
import type { Advice, PartitionContext, Store } from './store';
import type { Summary } from './summary';

/** Flow mode without a window: weights add up for ever, in one pane. */
export class FlowStore implements Store {
  private readonly pane: HeldPane;

  constructor(private readonly context: PartitionContext) {
    this.pane = newPane(context, 0);
  }

  get vertexCount(): number {
    return totalsOf(this.pane).ids.size;
  }

  get sampleEdges(): number {
    return this.pane.size;
  }

  get weightHeld(): number {
    return totalsOf(this.pane).weight.value;
  }

  add(batch: EventBatch, start: number, end: number): void {
    totalsOf(this.pane).cacheVerticesOf(batch.ids);
    this.pane.add(batch, start, end);
    this.context.counts.events += end - start;
  }

  knows(ids: IdTable, vertex: number): boolean {
    return totalsOf(this.pane).ids.findFrom(ids, vertex) >= 0;
  }

  advise({ whole }: Advice): boolean {
    const before = this.sampleEdges;
    this.pane.follow(whole);
    return this.sampleEdges !== before;
  }

  write({ header, sections }: Summary): void {
    header.panes.push(this.pane.write(sections));
  }

  restore({ header, sections }: Summary): void {
    this.pane.restore(header.panes[0], sections);
  }
}
