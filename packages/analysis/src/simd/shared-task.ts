import { instantiate, type Kernels, PRODUCTS, type ProductName, type SharedMemory } from './kernels';

/** The start of the memory holds one task: its state, its result, its kernel, and that kernel's arguments. */
export const TASK_BYTES = 256;
const RESULT = 1;
const KERNEL = 2;
const ARGUMENT_COUNT = 3;
const ARGUMENTS = 4;

const State = { idle: 0, offered: 1, taken: 2 } as const;

/** Products follow each other within microseconds, and waking a thread takes longer than this many looks. */
const LOOKS_BEFORE_SLEEP = 20_000;

/** Half of a product, which a second thread may take. If none does, the thread that offered it runs it. */
export class SharedTask {
  private readonly state: Int32Array;
  private readonly fields: Float64Array;

  constructor(
    memory: SharedMemory,
    private readonly kernels: Kernels,
  ) {
    this.state = new Int32Array(memory.buffer, 0, 1);
    this.fields = new Float64Array(memory.buffer, 0, TASK_BYTES / 8);
  }

  offer(kernel: ProductName, values: number[]): void {
    this.fields[KERNEL] = PRODUCTS.indexOf(kernel);
    this.fields[ARGUMENT_COUNT] = values.length;
    this.fields.set(values, ARGUMENTS);
    this.announce(State.offered);
  }

  /** The result of the task that was offered. */
  finish(): number {
    this.runIfOffered();
    this.waitWhile(State.taken);
    return this.fields[RESULT];
  }

  /** Takes tasks for as long as the thread lives. */
  serve(): never {
    for (;;) {
      this.waitWhile(State.idle);
      this.waitWhile(State.taken);
      this.runIfOffered();
    }
  }

  private runIfOffered(): void {
    const { fields } = this;
    if (Atomics.compareExchange(this.state, 0, State.offered, State.taken) !== State.offered) return;
    const [from, to, product, ...operands] = fields.subarray(ARGUMENTS, ARGUMENTS + fields[ARGUMENT_COUNT]);
    fields[RESULT] = this.kernels[PRODUCTS[fields[KERNEL]]](from, to, product, ...operands);
    this.announce(State.idle);
  }

  private announce(state: number): void {
    Atomics.store(this.state, 0, state);
    Atomics.notify(this.state, 0);
  }

  private waitWhile(state: number): void {
    for (let looks = 0; Atomics.load(this.state, 0) === state; looks++) {
      if (looks > LOOKS_BEFORE_SLEEP) Atomics.wait(this.state, 0, state);
    }
  }
}

/** Makes the calling thread take half of each large product of the thread that owns the memory. It never returns. */
export function serveProducts(memory: SharedMemory): never {
  return new SharedTask(memory, instantiate(memory)).serve();
}
