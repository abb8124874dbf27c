export type { SharedMemory } from './kernels';
export { serveProducts } from './shared-task';
export { type Operand, productMemory, workspace } from './workspace';
