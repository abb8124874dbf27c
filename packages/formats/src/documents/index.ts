export { readDenseMatrix } from './dense-matrix';
export { readJsonDocument } from './json-document';
export { looksLikeMetis, readMetis } from './metis';
