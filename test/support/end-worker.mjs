// Preloaded into a service under test: SIGUSR2 ends one of its ingest threads, in mid-task if it is busy. With
// END_WORKERS=others, it makes all its other threads throw instead.
import process from 'node:process';
import { BroadcastChannel, isMainThread, threadId, workerData } from 'node:worker_threads';

const channel = new BroadcastChannel('threads');
channel.unref();

if (isMainThread) {
  const workers = new Map();
  const ingestThreads = [];
  process.on('worker', (worker) => workers.set(worker.threadId, worker));
  channel.onmessage = ({ data }) => ingestThreads.push(data);
  process.on('SIGUSR2', () => {
    if (process.env.END_WORKERS === 'others') channel.postMessage('throw');
    else workers.get(ingestThreads.shift())?.terminate();
  });
} else if (workerData?.decoder) {
  channel.postMessage(threadId);
} else {
  channel.onmessage = ({ data }) => {
    if (data === 'throw') throw new Error('a fault planted by the test');
  };
}
