/** The longest vertex id, in UTF-8 bytes. */
export const MAX_ID_BYTES = 4096;

/** The most members of one hyperedge. */
export const MAX_MEMBERS = 100_000;

/** The most vertices that one partition holds at a time, unless configured otherwise. */
export const DEFAULT_MAX_VERTICES = 50_000_000;

/** The largest total weight of one partition; the room above it lets partitions merge and weights be scaled up. */
export const MAX_TOTAL_WEIGHT = 1e300;

/** The most watched cuts: a vertex's memberships share 32 bits with the hashed audit cuts. */
export const MAX_WATCHED_CUTS = 24;
