/** Lets loops sleep until something happens. */
export class Wakeup {
  private readonly sleepers = new Set<() => void>();

  /** Resolves at the next `wake`, or after `limitMs`. */
  next(limitMs?: number): Promise<void> {
    return new Promise((resolve) => {
      const timer = limitMs === undefined ? undefined : setTimeout(wake, limitMs);
      const { sleepers } = this;
      function wake(): void {
        clearTimeout(timer);
        sleepers.delete(wake);
        resolve();
      }
      sleepers.add(wake);
    });
  }

  /** Resolves once `isDone` holds, or after `limitMs`. It is asked again at each `wake`. */
  async until(isDone: () => boolean, limitMs?: number): Promise<void> {
    const deadline = performance.now() + (limitMs ?? Infinity);
    while (!isDone() && performance.now() < deadline) await this.next(limitMs && deadline - performance.now());
  }

  wake(): void {
    for (const wake of [...this.sleepers]) wake();
  }
}
