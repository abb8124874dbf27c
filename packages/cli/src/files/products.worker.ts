import { workerData } from 'node:worker_threads';
import { serveProducts, type SharedMemory } from '@cutstream/analysis/simd';

serveProducts(workerData as SharedMemory);
