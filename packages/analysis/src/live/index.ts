export { audit, type Audit } from './audit';
export { finishOnePass } from './checked-pass';
export { type CheckedError, checkError, degreeError, estimateError, type LiveCheck } from './estimate';
