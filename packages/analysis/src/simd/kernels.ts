import { KERNELS_BASE64 } from './compiled';

/** A product over a range of vertices. Arrays are given by their addresses. */
type ProductKernel = (from: number, to: number, product: number, ...operands: number[]) => number;

export const PRODUCTS = ['multiply', 'multiplyExcess'] as const;
export type ProductName = (typeof PRODUCTS)[number];

/** The exports of assembly/kernels.ts. */
export type Kernels = Record<ProductName, ProductKernel> & { solveBlock: (...operands: number[]) => void };

/** The part of WebAssembly that is used here. Its own types come only with the DOM's. */
export interface SharedMemory {
  readonly buffer: SharedArrayBuffer;
  grow(pages: number): number;
}

declare const WebAssembly: {
  Memory: new (limits: { initial: number; maximum: number; shared: true }) => SharedMemory;
  Module: new (bytes: Uint8Array) => object;
  Instance: new (module: object, imports: object) => { exports: Kernels };
};

export const PAGE_BYTES = 1 << 16;
const MAX_PAGES = 1 << 16;

export function newMemory(): SharedMemory {
  return new WebAssembly.Memory({ initial: 1, maximum: MAX_PAGES, shared: true });
}

export function instantiate(memory: SharedMemory): Kernels {
  const bytes = Uint8Array.from(atob(KERNELS_BASE64), (char) => char.charCodeAt(0));
  return new WebAssembly.Instance(new WebAssembly.Module(bytes), { env: { memory } }).exports;
}
