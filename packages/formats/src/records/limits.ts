/** The largest value of one record, after Kafka's compression is undone. */
export const MAX_RECORD_BYTES = 16 * 2 ** 20;

/** How deep JSON and Avro values may nest. */
export const MAX_NESTING = 64;
