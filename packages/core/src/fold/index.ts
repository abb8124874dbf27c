export { type FoldedSide, FoldedSides } from './slack';
