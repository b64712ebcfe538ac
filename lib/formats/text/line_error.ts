import { InputError } from "../../base/errors.ts";

/** A fault on one line of the input. The file's name is added where the file was opened. */
export class LineError extends InputError {
  constructor(readonly line: number, cause: string) {
    super(cause);
  }
}

/** Runs a check that knows no lines, and gives its failure one. */
export function atLine<T>(line: number, check: () => T): T {
  try {
    return check();
  } catch (error) {
    if (error instanceof LineError || !(error instanceof InputError)) throw error;
    throw new LineError(line, error.message);
  }
}
