import { jsonPieces } from "../base/json.ts";
import type { Pieces } from "../base/pieces.ts";
import { cannotWrite, writeAll } from "../base/system/files.ts";
import { printable } from "../base/text.ts";

const ERASE_LINE = "\r\x1b[K";
const SECONDS_BETWEEN_LOG_LINES = 10;

/** Whether a status line is on the screen, so that the next output has to erase it. */
let statusShown = false;
let isSilenced = false;
let lastLogLine = performance.now();

function isInteractive(): boolean {
  return Deno.stderr.isTerminal() && Deno.env.get("TERM") !== "dumb";
}

/** Messages are best effort: a full or closed stderr must not cost the answer. */
function writeMessage(text: string): void {
  if (isSilenced) return;
  try {
    writeAll(Deno.stderr, (statusShown ? ERASE_LINE : "") + text);
  } catch { /* There is nowhere left to report this. */ }
  statusShown = false;
}

/** Writes nothing more to stderr. */
export function silenceMessages(): void {
  isSilenced = true;
}

/** Makes room for the answer. */
export function eraseStatus(): void {
  writeMessage("");
}

/**
 * Writes the answer to stdout. A reader that has closed the pipe is no error. It can block, so a
 * command that has caught the signals uses `deliver`.
 */
export function print(text: Pieces): void {
  eraseStatus();
  try {
    writeAll(Deno.stdout, text);
  } catch (error) {
    if (!(error instanceof Deno.errors.BrokenPipe)) throw cannotWrite("to stdout", error);
  }
}

/** Writes a value to stdout as JSON. */
export function printJson(value: object): void {
  print(jsonPieces(value));
}

/** Writes one line to stderr. */
export function note(line: string): void {
  writeMessage(`${printable(line)}\n`);
}

/** Writes one line to stderr, in bold where the terminal and NO_COLOR allow it. */
export function headline(line: string): void {
  if (!isInteractive() || Deno.noColor) note(line);
  else writeMessage(`\x1b[1m${printable(line)}\x1b[0m\n`);
}

/** Shows progress: one line that is rewritten on a terminal, an occasional line in a log. */
export function status(line: string): void {
  if (isInteractive()) {
    writeMessage(printable(line).slice(0, terminalWidth() - 1));
    statusShown = true;
  } else if (performance.now() - lastLogLine >= 1000 * SECONDS_BETWEEN_LOG_LINES) {
    lastLogLine = performance.now();
    note(line);
  }
}

function terminalWidth(): number {
  try {
    return Deno.consoleSize().columns || 80;
  } catch {
    return 80;
  }
}
