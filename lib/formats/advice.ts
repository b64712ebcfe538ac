import { InputError } from "../base/errors.ts";
import { shellWord } from "../base/text.ts";
import { Doubt, type Remedy } from "./graphs/doubt.ts";
import { LineError } from "./text/line_error.ts";
import type { TextInput } from "./text/text_input.ts";

function flagsOf(remedy: Remedy): string {
  return Object.entries(remedy).map(([name, value]) =>
    typeof value === "boolean"
      ? `--${value ? "" : "no-"}${name}`
      : `--${name.replace("Column", "-column")} ${shellWord(String(value))}`
  ).join(" ");
}

/** Reads an input. A doubt is refused with those of its remedies under which the sample is read. */
export async function withAdvice<T>(
  input: TextInput,
  read: (input: TextInput, remedy: Remedy) => Promise<T>,
): Promise<T> {
  try {
    return await read(input, {});
  } catch (error) {
    if (!(error instanceof Doubt)) throw error;
    const flags = [];
    for (const remedy of error.remedies) {
      if (!await input.fault((trial) => read(trial, remedy))) flags.push(flagsOf(remedy));
    }
    const message = error.message + (flags.length > 0 ? `; pass ${flags.join(" or ")}` : "");
    throw error.line === undefined ? new InputError(message) : new LineError(error.line, message);
  }
}
