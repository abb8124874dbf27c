import { move, transferableSymbol, valueSymbol } from 'piscina';

/** The buffers that these arrays fill. One that shares its buffer, as a small Buffer does, is left to be copied. */
export function buffersOf(arrays: ArrayBufferView[]): ArrayBuffer[] {
  return buffersBehind(arrays.filter(({ buffer, byteLength }) => byteLength > 0 && byteLength === buffer.byteLength));
}

export function buffersBehind(views: ArrayBufferView[]): ArrayBuffer[] {
  return [...new Set(views.map(({ buffer }) => buffer as ArrayBuffer))];
}

/** Return this from a task, and `arrays`, which are part of `result`, leave the thread without a copy. */
export function transferring<Result>(result: Result, arrays: ArrayBufferView[]): Result {
  return move({ [transferableSymbol]: buffersOf(arrays), [valueSymbol]: result as object }) as Result;
}
