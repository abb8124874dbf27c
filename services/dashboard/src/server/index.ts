export { hasToken, postJson, request, requestJson, storeToken, withQuery } from './api';
export { type RequestState, useAnswer } from './use-answer';
export { type Live, type Snapshot, useLive } from './use-live';
