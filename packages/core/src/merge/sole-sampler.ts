import type { EventBatch } from '../graph';
import { HyperedgeUnion } from '../hypergraph';
import { Pane } from '../partition';
import { DEFAULT_MAX_VERTICES, deriveSeed, identity, InputError } from '../primitives';
import { OVERSAMPLING } from '../sample';
import { checkSettings, type SamplerSettings } from '../settings';
import type { IdTable } from '../vertices';
import type { DrawInput } from './one-pass';

/** The processor's cache holds what is known of about this many vertices. */
const CACHED_VERTICES = 30_000;

/**
 * One pass over a whole input, for a sample that is drawn from once. With nothing to merge, audit or restore, it needs
 * no ids of its own and no copy of its sample, which on sparse traffic are most of the time and memory.
 */
export class SoleSampler {
  private readonly pane: Pane;

  /** Every batch must number its vertices by `ids`, and hold only events that add weight, to a total that is allowed. */
  constructor(
    private readonly settings: SamplerSettings,
    private readonly ids: IdTable,
  ) {
    checkSettings(settings);
    const oversampling = settings.maxEdges === undefined ? 1 : OVERSAMPLING;
    const effort = { kept: 0, rebuilds: 0, rebuildSeconds: 0 };
    this.pane = new Pane({ settings, seed: deriveSeed(settings.seed, 0), oversampling, effort }, 0, ids);
  }

  apply(batch: EventBatch): void {
    if (this.ids.size > DEFAULT_MAX_VERTICES) {
      const message = `the input passes the limit of ${DEFAULT_MAX_VERTICES} vertices. Fold it with a roll-up`;
      throw new InputError(message, { code: 'LIMIT_EXCEEDED' });
    }
    this.pane.add(batch, 0, batch.count);
  }

  finish(): DrawInput & { totalWeight: number; heldEdges: number } {
    const { pane, settings, ids } = this;
    // Busy vertices are met early, so every later step reads the many others in order and finds the busy ones cached.
    pane.table.sortByPair(ids.size, ids.size > CACHED_VERTICES ? 'higher' : 'lower');
    const { sample, degrees, hyperedges } = pane.content();
    const union = new HyperedgeUnion();
    if (hyperedges) union.add(hyperedges, identity(ids.size));
    const totals = { totalWeight: pane.totals.weight.value, heldEdges: pane.size };
    return { settings, ids, sample, degrees, hyperedges: union.merged(ids.size), ...totals };
  }
}
