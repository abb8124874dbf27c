/** The largest value of one record, after Kafka's compression is undone. */
export const MAX_RECORD_BYTES = 16 * 2 ** 20;

/** The most events of one JSON or mapped Avro record that are rejected one by one; past it, the whole record is. */
export const MAX_BAD_EVENTS = 1000;

/** How deep JSON and Avro values may nest. */
export const MAX_NESTING = 64;
