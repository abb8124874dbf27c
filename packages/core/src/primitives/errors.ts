/** Bad usage or bad input, as opposed to a fault. Its message names the place, the cause and, if any, the remedy. */
export class InputError extends Error {
  override name = 'InputError';
}

export function messageOf(error: unknown): string {
  return error instanceof Error ? error.message : String(error);
}
