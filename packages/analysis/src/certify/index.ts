export { certifiedSparsifier, MAX_CERTIFIED_EDGES } from './search';
