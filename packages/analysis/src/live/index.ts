export { audit, type Audit } from './audit';
export { estimateError, type LiveCheck } from './estimate';
