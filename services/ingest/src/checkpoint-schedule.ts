import { Serial } from '@cutstream/runtime/threads';

/** Says when a partition takes a checkpoint: at once after a quiet spell, else when the last one's pause is over. */
export class CheckpointSchedule {
  private readonly serial = new Serial();
  private queued?: Promise<void>;
  private timer?: NodeJS.Timeout;
  private notBefore = 0;
  private wanted = false;
  private running = false;
  private closed = false;

  /** `take` resolves to the milliseconds that must pass before the next checkpoint, and never rejects. */
  constructor(private readonly take: () => Promise<number>) {}

  request(): void {
    this.wanted = true;
    if (this.running || this.closed) return;
    this.timer ??= setTimeout(() => void this.hurry(), Math.max(0, this.notBefore - performance.now()));
  }

  /** Skips the pause. Resolves after a checkpoint that began after this call; callers who wait together share one. */
  hurry(): Promise<void> {
    return (this.queued ??= this.serial.run(() => this.run()));
  }

  /** Resolves once no checkpoint is under way. */
  close(): Promise<void> {
    this.closed = true;
    return this.hurry();
  }

  private async run(): Promise<void> {
    clearTimeout(this.timer);
    this.timer = this.queued = undefined;
    if (this.closed) return;
    this.wanted = false;
    this.running = true;
    const pause = await this.take();
    this.notBefore = performance.now() + pause;
    this.running = false;
    if (this.wanted) this.request();
  }
}

/** Rest that was not needed is kept for later, up to this much. */
const MAX_SAVED_REST_MS = 2000;

/** Rations checkpoints by what they cost over time, so that one slow one among cheap ones holds no events back. */
export class RestBudget {
  private paidUntil = -Infinity;

  /** Adds to the rest that is owed, and returns how many milliseconds of it are still to come. */
  owe(restMs: number): number {
    const now = performance.now();
    this.paidUntil = Math.max(this.paidUntil, now - MAX_SAVED_REST_MS) + restMs;
    return Math.max(0, this.paidUntil - now);
  }
}
