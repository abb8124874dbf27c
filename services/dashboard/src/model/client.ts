import { wrap } from 'comlink';
import type { GraphModel } from './graph-model';

/** The model lives in a worker, so that clustering and layout never hold up the page. */
export const model = wrap<GraphModel>(new Worker(new URL('./model.worker.js', import.meta.url), { type: 'module' }));
