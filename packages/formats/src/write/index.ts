export { outputFormatOf } from './output-format';
export { checkWritable, writeOutput } from './write-file';
export { graphChunks, OUTPUT_FORMATS, type OutputFormat, quoted, tsvCell } from './write-graph';
