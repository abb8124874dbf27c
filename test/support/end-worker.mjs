// Preloaded into a service under test: SIGUSR2 ends one of its ingest threads, in mid-task if it is busy. With
// END_WORKERS=others, it ends all its other threads instead.
import process from 'node:process';
import { BroadcastChannel, isMainThread, threadId, workerData } from 'node:worker_threads';

const channel = new BroadcastChannel('ingest threads');
channel.unref();

if (isMainThread) {
  const workers = new Map();
  const ingestThreads = [];
  process.on('worker', (worker) => workers.set(worker.threadId, worker));
  channel.onmessage = ({ data }) => ingestThreads.push(data);
  process.on('SIGUSR2', () => {
    const others = [...workers.keys()].filter((id) => !ingestThreads.includes(id));
    for (const id of process.env.END_WORKERS === 'others' ? others : [ingestThreads.shift()])
      workers.get(id)?.terminate();
  });
} else if (workerData?.decoder) {
  channel.postMessage(threadId);
}
