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
