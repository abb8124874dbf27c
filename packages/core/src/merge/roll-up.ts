import {
  contractSample,
  foldingOf,
  type FoldOptions,
  type FoldState,
  membersOfAll,
  planFold,
  PrefixPath,
  type SampleWithDegrees,
  sumOfStates,
} from '../fold';
import type { Folding } from '../graph';
import { HASHED_CUTS, withoutHashedCuts } from '../partition';
import type { SamplerSettings } from '../settings';
import type { IdTable } from '../vertices';

interface Union extends SampleWithDegrees {
  settings: SamplerSettings;
  ids: IdTable;
  audit: (number | null)[];
  folding?: Folding;
}

/** Folds the union of some panes, in place, to the size of the output. Each may have folded differently, since their bounds add up. */
export function rolledUp(
  union: Union,
  parts: { state: FoldState; vertices: Int32Array }[],
  options: FoldOptions,
): Union {
  const { settings, audit } = union;
  const sum = sumOfStates(parts, union.ids.size);
  const path = new PrefixPath(membersOfAll(settings.watch));
  // A cut's exact value is known only if every pane watched it from its start.
  const unsplit = membersOfAll(settings.watch.filter((_, cut) => audit[HASHED_CUTS + cut] !== null));
  if (union.ids.size <= options.size) return { ...union, folding: foldingOf(union.ids, sum, unsplit) };
  const { ids, vertexOf, state } = planFold(union.ids.pack(), sum, path, options);
  const graph = contractSample(union, vertexOf, state.inside);
  return { settings, ids, ...graph, audit: withoutHashedCuts(audit), folding: foldingOf(ids, state, unsplit) };
}
