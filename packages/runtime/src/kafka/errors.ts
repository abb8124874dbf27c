interface KafkaError extends Error {
  type?: string;
  code?: unknown;
  errors?: unknown[];
}

/** An error with the name of a broker's error code, in our words or the broker's own. */
export class BrokerError extends Error {
  constructor(
    readonly type: string,
    message: string,
  ) {
    super(message);
  }
}

/** Credentials were refused, by a broker or by whoever issues its tokens. */
export class LoginRefused extends Error {}

/** The error and all that kafkajs wrapped in it, outermost first. */
function layersOf(error: unknown): KafkaError[] {
  if (!(error instanceof Error)) return [];
  const { cause, errors = [] } = error as KafkaError;
  return [error, ...[cause, ...errors].flatMap(layersOf)];
}

/** The name of the broker's error code, such as TOPIC_ALREADY_EXISTS. Undefined if no broker answered. */
export function errorType(error: unknown): string | undefined {
  return layersOf(error).find(({ type }) => type !== undefined)?.type;
}

export function innermostMessage(error: unknown): string {
  return layersOf(error).at(-1)?.message ?? String(error);
}

const FINAL_TYPES =
  /AUTHORIZATION_FAILED|TOO_LARGE|POLICY_VIOLATION|OUT_OF_ORDER_SEQUENCE|UNKNOWN_PRODUCER_ID|INCONSISTENT_GROUP_PROTOCOL|CORRUPT_MESSAGE|UNSUPPORTED_VERSION|^INVALID_(TOPIC|CONFIG|REPLICATION_FACTOR|PARTITIONS|RECORD|GROUP_ID|TIMESTAMP|SESSION_TIMEOUT)/;

/** Whether the broker would answer the same request in the same way again. */
export function isFinal(error: unknown): boolean {
  return FINAL_TYPES.test(errorType(error) ?? '');
}

/** Whether a broker answered with an error code, which leaves the connection fit for use. */
export function isAnswer(error: unknown): boolean {
  return errorType(error) !== undefined && !isHandshakeFailure(error);
}

/** Whether the TLS or SASL handshake was refused, by either side. */
export function isHandshakeFailure(error: unknown): boolean {
  if (error instanceof LoginRefused) return true;
  return layersOf(error).some(
    ({ name, type, code }) =>
      name === 'KafkaJSSASLAuthenticationError' ||
      /SASL/.test(type ?? '') ||
      (typeof code === 'string' && /CERT|^ERR_(SSL|TLS)_|^UNABLE_TO_/.test(code)),
  );
}
