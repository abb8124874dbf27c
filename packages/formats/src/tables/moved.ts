export { findEnds, SIDE_PREFIXES, weightColumns } from '../mapping';
