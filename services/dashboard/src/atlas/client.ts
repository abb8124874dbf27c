import { wrap } from 'comlink';
import type { Atlas } from './atlas';

/** The atlas lives in a worker, so that clustering and layout never hold up the page. */
export const atlas = wrap<Atlas>(new Worker(new URL('./atlas.worker.js', import.meta.url), { type: 'module' }));
