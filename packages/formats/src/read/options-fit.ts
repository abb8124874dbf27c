import { type InputFormat, type ReadOptions, UnfitMappingError } from '../source';

/** A flag that the format has no use for would otherwise be passed over in silence. */
export function checkOptionsFit(format: InputFormat, options: ReadOptions): void {
  const isRecords = format === 'json' || format === 'ndjson' || format === 'parquet';
  const hasAttributes = ['xml', 'gml', 'dot', 'sndlib', 'adjlist'].includes(format);
  const hasColumns = isRecords || format === 'edges';
  const unused = Object.entries({
    preset: !hasColumns && options.preset !== 'none' && options.preset,
    where: !hasColumns && (!hasAttributes || format === 'sndlib') && options.where?.length,
    columns: !hasColumns && options.columns,
    source: !hasColumns && options.source,
    target: !hasColumns && options.target,
    weight: !hasColumns && !hasAttributes && options.weight !== 'none' && options.weight,
    bipartite: (hasAttributes || ['metis', 'pajek', 'lgl', 'sif'].includes(format)) && options.bipartite,
  }).find(([, given]) => given);
  if (unused) throw new UnfitMappingError(`--${unused[0]} does not apply to a file in the ${format} format`);
}
