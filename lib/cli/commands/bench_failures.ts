import { InfeasibleError, InputError } from "../../base/errors.ts";
import { EXIT } from "../command.ts";
import { note } from "../terminal.ts";

/** What went wrong in an experiment that goes on regardless. Each thing is said once. */
export class Failures {
  /** That of the gravest failure. */
  exitCode: number = EXIT.success;
  readonly #errors = new Set<string>();
  readonly #warnings = new Set<string>();

  get count(): number {
    return this.#errors.size;
  }

  /** Reports an error, after `place` unless its message begins with that. */
  add(error: unknown, place = ""): void {
    const message = error instanceof Error ? error.message : String(error);
    const line = message.startsWith(place) ? message : `${place}: ${message}`;
    if (!this.#errors.has(line)) note(`tss: ${line}`);
    this.#errors.add(line);
    const usualCode = error instanceof InputError ? EXIT.badInput : EXIT.failure;
    this.exitCode = Math.max(
      this.exitCode,
      error instanceof InfeasibleError ? EXIT.notValid : usualCode,
    );
  }

  /** Reports something that does not change the exit code. */
  readonly warn = (line: string): void => {
    if (!this.#warnings.has(line)) note(line);
    this.#warnings.add(line);
  };
}
