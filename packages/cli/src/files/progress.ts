import type { GraphFile } from '@cutstream/formats/read';
import { counted } from '@cutstream/formats/source';

const BAR_WIDTH = 24;
const REDRAW_MS = 100;
const CLEAR_LINE = '\r\x1b[K';

/** One line on a terminal that says how far the work is. It draws nothing where stderr is a file or a pipe. */
export class ProgressBar {
  private readonly visible = process.stderr.isTTY && process.env.TERM !== 'dumb';
  private drawnAt = -Infinity;

  /** `share` is from 0 to 1, or undefined where the total is not known. */
  show(label: string, share?: number, detail = ''): void {
    if (!this.visible || performance.now() - this.drawnAt < REDRAW_MS / 2) return;
    this.drawnAt = performance.now();
    const line = [label, ...(share === undefined ? [] : [bar(Math.min(1, share))]), detail].join(' ');
    process.stderr.write(CLEAR_LINE + line.slice(0, (process.stderr.columns || 80) - 1));
  }

  /** Shows how much of a file has been read, for as long as `work` takes. */
  async whileReading<Result>({ progress, reading }: GraphFile, work: Promise<Result>): Promise<Result> {
    const draw = (): void =>
      this.show('Reading', progress.total && progress.read / progress.total, counted(reading.events, 'event'));
    draw();
    const timer = setInterval(draw, REDRAW_MS);
    try {
      return await work;
    } finally {
      clearInterval(timer);
      this.clear();
    }
  }

  clear(): void {
    if (this.visible) process.stderr.write(CLEAR_LINE);
    this.drawnAt = -Infinity;
  }
}

function bar(share: number): string {
  return `[${'#'.repeat(Math.round(share * BAR_WIDTH)).padEnd(BAR_WIDTH, '-')}] ${String(Math.floor(100 * share)).padStart(3)}%`;
}
