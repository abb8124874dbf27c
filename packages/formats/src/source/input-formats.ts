/** A path, `-` for standard input, or a file's content. */
export type FileInput = string | Uint8Array;

export const INPUT_FORMATS = [
  'edges',
  'matrix',
  'mtx',
  'metis',
  'dimacs',
  'ndjson',
  'json',
  'avro',
  'parquet',
  'xml',
  'gml',
  'dot',
  'pajek',
  'adjlist',
  'lgl',
  'sif',
  'sndlib',
] as const;
export type InputFormat = (typeof INPUT_FORMATS)[number];
