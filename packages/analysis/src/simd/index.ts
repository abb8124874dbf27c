export { type Operand, workspace } from './workspace';
