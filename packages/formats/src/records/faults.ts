import { InputError } from '@cutstream/core/primitives';
import { MAX_BAD_EVENTS } from './limits';

/** The bad events of one record. They share one rejection, so that the record is dead-lettered once. */
export class Faults {
  private count = 0;
  private first = '';
  private firstEvent = 0;

  /** Notes a cause, or an InputError, for the event at this place in the record (from 0). */
  note(event: number, fault: unknown): void {
    if (typeof fault !== 'string' && !(fault instanceof InputError)) throw fault;
    // Errors are slow to make, so a record of millions of them would hold up its partition.
    if (typeof fault !== 'string' && this.count === MAX_BAD_EVENTS) {
      this.count = 0;
      throw new InputError(
        `over ${MAX_BAD_EVENTS} bad events, so none of the record is used; the first: ${this.first}`,
      );
    }
    if (this.count++ > 0) return;
    this.first = typeof fault === 'string' ? fault : fault.message;
    this.firstEvent = event;
  }

  /** The cause for a record of `total` events, or undefined if all were good. Starts afresh. */
  take(total: number): string | undefined {
    const { count, first } = this;
    if (count === 0) return undefined;
    this.count = 0;
    if (total <= 1) return first;
    return `event ${this.firstEvent + 1}: ${first} (${count} of the record's ${total} events left out)`;
  }
}
