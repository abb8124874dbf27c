import type { Rejection } from '@cutstream/core/partition';
import { endOf, type Entry, type Identity } from './entry';

/** Accepted events that were ahead of the clock, or older than the window. Older data folders lack these counts. */
interface Mistimed {
  early?: number;
  late?: number;
}

/** What became of one batch of records. */
export interface BatchOutcome extends Mistimed {
  nextOffset: number;
  accepted: number;
  rejected: number;
  rejections: Rejection[];
}

/** What became of one entry, as far as `through`. */
export interface Receipt extends Mistimed {
  offset: number;
  nextOffset: number;
  through: number;
  accepted: number;
  rejected: number;
  identity?: Identity;
}

/** A finished receipt, with its first rejections for as long as they are known. */
export interface Answer extends Receipt {
  rejections: Rejection[];
}

interface OpenReceipt {
  receipt: Receipt;
  rejections: Rejection[];
  close: (answer: Answer) => void;
}

const REMEMBERED_KEYS = 100_000;
const LISTED_REJECTIONS = 100;

/** Adds up batch outcomes by entry, and remembers the latest entries that had an Idempotency-Key. */
export class Receipts {
  /** Oldest first. */
  private readonly byKey = new Map<string, Receipt>();
  private readonly open: OpenReceipt[] = [];

  constructor(stored: Receipt[] = []) {
    for (const receipt of stored) this.remember(receipt);
  }

  find(key: string): Receipt | undefined {
    return this.byKey.get(key);
  }

  /** Resolves once all of the entry has been applied. Entries come in the order of their offsets. */
  track(entry: Entry): Promise<Answer> {
    const { offset, identity } = entry;
    // A checkpoint taken in the middle of an entry holds the counts so far.
    const stored = identity && this.byKey.get(identity.key);
    const receipt =
      stored?.offset === offset
        ? stored
        : { offset, nextOffset: endOf(entry), through: offset, accepted: 0, rejected: 0, identity };
    this.remember(receipt);
    if (receipt.through === receipt.nextOffset) return Promise.resolve({ ...receipt, rejections: [] });
    return new Promise((close) => this.open.push({ receipt, rejections: [], close }));
  }

  /** A batch that is applied again, after a worker died, counts once. */
  record(outcome: BatchOutcome): void {
    if (this.open.length === 0) return;
    const { receipt, rejections, close } = this.open[0];
    if (outcome.nextOffset <= receipt.through) return;
    receipt.through = outcome.nextOffset;
    receipt.accepted += outcome.accepted;
    receipt.rejected += outcome.rejected;
    if (outcome.early) receipt.early = (receipt.early ?? 0) + outcome.early;
    if (outcome.late) receipt.late = (receipt.late ?? 0) + outcome.late;
    for (const { offset, cause } of outcome.rejections.slice(0, LISTED_REJECTIONS - rejections.length)) {
      rejections.push({ offset, cause });
    }
    if (receipt.through < receipt.nextOffset) return;
    this.open.shift();
    close({ ...receipt, rejections });
  }

  /** The remembered receipts that a checkpoint at `nextOffset` must carry. */
  before(nextOffset: number): Receipt[] {
    return [...this.byKey.values()].filter((receipt) => receipt.offset < nextOffset);
  }

  private remember(receipt: Receipt): void {
    if (!receipt.identity) return;
    this.byKey.set(receipt.identity.key, receipt);
    if (this.byKey.size > REMEMBERED_KEYS) this.byKey.delete(this.byKey.keys().next().value!);
  }
}
