/** A fault in what the user gave us. Its message is written for them, and is shown as it is. */
export class InputError extends Error {
  override name = 'InputError';
}

export const messageOf = (error: unknown): string => (error instanceof Error ? error.message : String(error));

/** The result of `action`, or the InputError that it threw. Any other error is a bug, and passes. */
export function orRefusal<T>(action: () => T): T | InputError {
  try {
    return action();
  } catch (error) {
    if (error instanceof InputError) return error;
    throw error;
  }
}
