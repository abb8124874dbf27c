// Preloaded into a service under test: it is killed just before it sends a request that holds DIE_BEFORE.
import { Socket } from 'node:net';
import process from 'node:process';

const { write } = Socket.prototype;
Socket.prototype.write = function (data, ...rest) {
  if (typeof data !== 'string' && data.includes(process.env.DIE_BEFORE)) process.kill(process.pid, 'SIGKILL');
  return write.call(this, data, ...rest);
};
