// What helps a caller of the library to get the names of options and of their values right.
import { nearMatch } from "./suggest.ts";
import { quote } from "./text.ts";

/** Any string is allowed, and an editor offers the `Known` ones. A wrong one fails at run time. */
export type Suggested<Known extends string> = Known | (string & Record<never, never>);

/** The notes that have been printed, so that a loop of calls prints each once. */
const printedNotes = new Set<string>();

/** The known name that `name` misspells, or that is a part of it, as `time` is of `timeLimit`. */
function likelyMeant(name: string, known: readonly string[]): string | undefined {
  const lowerCase = known.map((other) => other.toLowerCase());
  const match = nearMatch(name, lowerCase) ??
    lowerCase.find((other) => name.toLowerCase().includes(other));
  return known.find((other) => other.toLowerCase() === match);
}

/**
 * Prints a note for each option that a function does not have. It is no error, since a caller may pass
 * one object to several functions.
 */
export function noteUnknownOptions<T extends object>(
  functionName: string,
  options: T,
  known: readonly (keyof T & string)[],
): void {
  for (const [name, value] of Object.entries(options)) {
    if (value === undefined || known.some((other) => other === name)) continue;
    const match = likelyMeant(name, known);
    const advice = match ? `did you mean ${match}?` : `it has ${known.join(", ")}`;
    const note = `tss: ${functionName} ignores the unknown option ${quote(name)}; ${advice}`;
    if (!printedNotes.has(note)) console.warn(note);
    printedNotes.add(note);
  }
}
