import { firstAtLeast } from '@cutstream/core/primitives';
import { instantiate, type Kernels, newMemory, PAGE_BYTES, type ProductName, type SharedMemory } from './kernels';
import { SharedTask, TASK_BYTES } from './shared-task';

/** Arrays that are copied in once, and do not change for as long as `key` is used. */
export interface Operand {
  key: object;
  arrays: (Int32Array | Float64Array)[];
}

/** A product is split in two halves from this many edges, if they far outnumber the entries that the halves add up. */
const SPLIT_EDGES = 32_768;
const SPLIT_EDGES_PER_ENTRY = 4;

/** Room for this many times one call's arrays, so that a graph, its sparsifier and a factor all stay in memory. */
const ROOM_FACTOR = 3;
/** Addresses must stay below 2 GiB, where they would turn negative as 32-bit numbers. */
const MAX_BYTES = 2 ** 31 - PAGE_BYTES;
const CACHE_LINE = 64;

function aligned(bytes: number): number {
  return Math.ceil(bytes / CACHE_LINE) * CACHE_LINE;
}

function bytesOf({ arrays }: Operand): number {
  return arrays.reduce((sum, array) => sum + aligned(array.byteLength), 0);
}

/** The WebAssembly kernels and their memory, which holds the latest operands and is emptied when it is full. */
class Workspace {
  readonly memory = newMemory();
  private readonly kernels: Kernels = instantiate(this.memory);
  private readonly task = new SharedTask(this.memory, this.kernels);
  private addresses = new WeakMap<object, number[]>();
  private used = TASK_BYTES;

  /**
   * Runs a product over a Laplacian whose first operand starts with its offsets. The split depends only on the graph,
   * so the sums are the same whether or not a second thread takes a half. Undefined if the operands do not fit.
   */
  multiply(
    kernel: ProductName,
    operands: Operand[],
    x: Float64Array,
    product: Float64Array,
    ...scalars: number[]
  ): number | undefined {
    const stride = aligned(x.byteLength);
    const addresses = this.place(operands, 3 * stride);
    if (!addresses) return undefined;
    const [input, first, second] = [this.used, this.used + stride, this.used + 2 * stride];
    const offsets = operands[0].arrays[0];
    const vertexCount = offsets.length - 1;
    const isSplit = offsets[vertexCount] >= Math.max(SPLIT_EDGES, SPLIT_EDGES_PER_ENTRY * x.length);
    const middle = isSplit ? firstAtLeast(offsets, offsets[vertexCount] / 2) : vertexCount;
    const common = [input, ...addresses, ...scalars];
    this.view(input, x.length).set(x);
    this.view(first, isSplit ? (2 * stride) / 8 : x.length).fill(0);
    if (isSplit) this.task.offer(kernel, [middle, vertexCount, second, ...common]);
    const energy = this.kernels[kernel](0, middle, first, ...common);
    product.set(this.view(first, x.length));
    if (!isSplit) return energy;
    const secondEnergy = this.task.finish();
    const rest = this.view(second, x.length);
    for (let i = 0; i < product.length; i++) product[i] += rest[i];
    return energy + secondEnergy;
  }

  /** Solves in place, in a factor whose operand starts with its order. False if it does not fit. */
  solveBlock(factor: Operand, x: Float64Array): boolean {
    const addresses = this.place([factor], x.byteLength);
    if (!addresses) return false;
    const block = this.view(this.used, x.length);
    block.set(x);
    this.kernels.solveBlock(factor.arrays[0].length, this.used, ...addresses);
    x.set(block);
    return true;
  }

  private view(address: number, length: number): Float64Array {
    return new Float64Array(this.memory.buffer, address, length);
  }

  /** The addresses of the operands' arrays, with `spareBytes` free after `used`. */
  private place(operands: Operand[], spareBytes: number): number[] | undefined {
    const needed = (of: Operand[]): number => of.reduce((sum, operand) => sum + bytesOf(operand), spareBytes);
    if (this.used + needed(operands.filter(({ key }) => !this.addresses.has(key))) > this.memory.buffer.byteLength) {
      if (!this.empty(TASK_BYTES + needed(operands))) return undefined;
    }
    return operands.flatMap((operand) => this.addresses.get(operand.key) ?? this.copyIn(operand));
  }

  private empty(leastBytes: number): boolean {
    if (leastBytes > MAX_BYTES) return false;
    const lacking = Math.min(MAX_BYTES, ROOM_FACTOR * leastBytes) - this.memory.buffer.byteLength;
    if (lacking > 0) this.memory.grow(Math.ceil(lacking / PAGE_BYTES));
    this.addresses = new WeakMap();
    this.used = TASK_BYTES;
    return true;
  }

  private copyIn({ key, arrays }: Operand): number[] {
    const addresses = arrays.map(({ buffer, byteOffset, byteLength }) => {
      const address = this.used;
      new Uint8Array(this.memory.buffer, address, byteLength).set(new Uint8Array(buffer, byteOffset, byteLength));
      this.used += aligned(byteLength);
      return address;
    });
    this.addresses.set(key, addresses);
    return addresses;
  }
}

let shared: Workspace | null | undefined;

/** This thread's workspace. Null where a page's policy or a limit on address space rules WebAssembly out. */
export function workspace(): Workspace | null {
  try {
    return (shared = shared === undefined ? new Workspace() : shared);
  } catch {
    return (shared = null);
  }
}

/** What a second thread passes to `serveProducts`. */
export function productMemory(): SharedMemory | undefined {
  return workspace()?.memory;
}
