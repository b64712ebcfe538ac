import { InputError } from "../../base/errors.ts";

/** A message offers at most so many columns to choose from. */
export const MOST_REMEDIES = 6;

/** Options that may settle a doubt. */
export interface Remedy {
  readonly format?: string;
  readonly columns?: readonly [number, number];
  readonly delimiter?: string;
  readonly header?: boolean;
  readonly directed?: boolean;
  readonly weighted?: boolean;
  readonly weightColumn?: string;
  readonly lines?: readonly [number, number];
}

/** A refusal that an option may overcome. The user is told only of those that work on the sample. */
export class Doubt extends InputError {
  constructor(cause: string, readonly remedies: readonly Remedy[], readonly line?: number) {
    super(cause);
  }
}
