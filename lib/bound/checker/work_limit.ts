import { InputError } from "../../base/errors.ts";

/** Counts the steps of a check, so that no file can make it run without end. */
export class WorkLimit {
  constructor(private left: number) {}

  spend(steps: number): void {
    this.left -= steps;
    if (this.left < 0) throw new InputError("it takes more work to check than a certificate may");
  }
}
