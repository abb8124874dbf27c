import { type EventBatch, FIRST_ADDRESS_END } from '../graph';
import type { IdTable } from '../vertices';
import { writeIpv4 } from './address-text';

const text = new Uint8Array(16);

/** The vertex in `ids` for an end of the batch, which may be an address that was not interned. */
export function internEnd(batch: EventBatch, end: number, ids: IdTable): number {
  if (end > FIRST_ADDRESS_END) return ids === batch.ids ? end : ids.internFrom(batch.ids, end);
  return ids.internBytes(text, 0, writeIpv4(batch.addresses[FIRST_ADDRESS_END - end], text));
}
