/**
 * What kind of input was refused. Programs may rely on these, while a message may change.
 *
 * - `BAD_INPUT`: an edge, a row or a graph is malformed. Also anything that no other code covers.
 * - `BAD_OPTION`: an option, a side or another argument has a wrong type or value.
 * - `BAD_FILE`: a file cannot be opened, read or written.
 * - `BAD_STATE`: serialised bytes or output messages are damaged, or of an unknown version.
 * - `UNKNOWN_VERTEX`: no vertex or group has the given id, label or name.
 * - `AMBIGUOUS_LABEL`: one vertex was wanted, and several have the label.
 * - `LIMIT_EXCEEDED`: the input is well formed, but passes a documented limit.
 */
export type InputErrorCode =
  'BAD_INPUT' | 'BAD_OPTION' | 'BAD_FILE' | 'BAD_STATE' | 'UNKNOWN_VERTEX' | 'AMBIGUOUS_LABEL' | 'LIMIT_EXCEEDED';

/** Bad usage or bad input, as opposed to a fault. Its message names the place, the cause and, if any, the remedy. */
export class InputError extends Error {
  override name = 'InputError';
  readonly code: InputErrorCode;

  /** An error that only adds a place to its `cause` keeps that one's code. */
  constructor(message?: string, options?: { code?: InputErrorCode; cause?: unknown }) {
    super(message, options);
    this.code = options?.code ?? (options?.cause instanceof InputError ? options.cause.code : 'BAD_INPUT');
  }
}

export function messageOf(error: unknown): string {
  return error instanceof Error ? error.message : String(error);
}
