import { InputError } from 'chainbook/plugin';

/** What a trial read gives, or the fault in the input that stopped it. */
export function attempt<Result>(read: () => Result): Result | InputError {
  try {
    return read();
  } catch (error) {
    if (error instanceof InputError) return error;
    throw error;
  }
}

/** For text that may well not be of this syntax, and is then left as it is. */
export function unlessFaulty<Result>(read: () => Result): Result | undefined {
  const result = attempt(read);
  return result instanceof InputError ? undefined : result;
}
