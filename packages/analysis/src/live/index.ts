export { audit, type Audit } from './audit';
export { finishOnePass } from './checked-pass';
export { type CheckedError, checkError, degreeError, type LiveCheck } from './estimate';
