import { InputError } from '@cutstream/core/primitives';
import { OUTPUT_FORMATS, type OutputFormat } from './write-graph';

/** Extensions that promise a format which is not written, so that TSV under them would mislead. */
const UNWRITTEN = /^(gml|dot|gv|net|graph|hgr|metis|gr|dimacs|xml|xlsx?|parquet|avro|ndjson|jsonl|npz|zip|zst|bz2|xz)$/;

export function outputFormatOf(path: string): OutputFormat {
  const extension = /\.(\w+)$/.exec(path.toLowerCase().replace(/\.gz$/, ''))?.[1] ?? '';
  if (Object.hasOwn(OUTPUT_FORMATS, extension)) return extension as OutputFormat;
  if (!UNWRITTEN.test(extension)) return 'tsv';
  throw new InputError(`cannot write .${extension} files. End the name in .${Object.keys(OUTPUT_FORMATS).join(', .')}`);
}
