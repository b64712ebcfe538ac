/**
 * Something is wrong with what the user gave. The message is one line: what, where, what to do.
 *
 * ```ts
 * import { assertThrows } from "@std/assert";
 * import { createGraph, createInstance } from "@tss/tss";
 *
 * const graph = createGraph([["a", "b"]]);
 * assertThrows(() => createInstance(graph, { forbid: ["z"] }), InputError, 'no vertex "z"');
 * ```
 */
export class InputError extends Error {
  override name = "InputError";
}

/**
 * The constraints leave no valid target set.
 *
 * ```ts
 * import { assertEquals, assertRejects } from "@std/assert";
 * import { createGraph, createInstance, solve } from "@tss/tss";
 *
 * const instance = createInstance(createGraph([["a", "b"]]), { forbid: ["a", "b"] });
 * const error = await assertRejects(() => solve(instance), InfeasibleError);
 * assertEquals(error.blocked, ["a", "b"]);
 * ```
 */
export class InfeasibleError extends Error {
  override name = "InfeasibleError";

  /** @param blocked The labels of a group of vertices that can never activate. */
  constructor(message: string, readonly blocked: string[]) {
    super(message);
  }
}

/** The cause of a failed file operation, without the system call and path that Deno appends. */
export function describeFailure(error: unknown): string {
  const message = error instanceof Error ? error.message : String(error);
  const cause = message.replace(/ \(os error \d+\).*$/s, "");
  return cause.charAt(0).toLowerCase() + cause.slice(1);
}
