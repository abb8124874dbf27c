export { hasToken, postJson, request, requestJson, storeToken, withQuery } from './api';
export { type Outcome, useAnswer } from './use-answer';
export { type Live, type Snapshot, useLive } from './use-live';
