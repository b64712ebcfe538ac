import { InputError } from "../base/errors.ts";
import { type Pieces, piecesOf } from "../base/pieces.ts";
import { cannotWrite, isStream, writeWhole } from "../base/system/files.ts";
import { descriptorOf } from "../base/system/paths.ts";
import { EXIT } from "./command.ts";
import type { Interruption } from "./signals.ts";
import { eraseStatus, note } from "./terminal.ts";

/** How long a named pipe may lack a reader. */
const SECONDS_FOR_READER = 10;
/** After a signal, how long a stream may take nothing. A scheduler's SIGKILL soon follows. */
const SECONDS_AFTER_SIGNAL = 1;
/** What a pipe holds: a reader that is alive takes this much at a time. */
const CHUNK_BYTES = 2 ** 16;

/** A file, a pipe, a device or STDOUT, and the text for it. Without a path the text is not made. */
export type Delivery = readonly [path: string | undefined, text: () => Pieces];

/** Awaits a step on a stream, but no longer than `seconds`, and only briefly after a signal. */
async function patiently<T>(step: Promise<T>, signal: AbortSignal, seconds?: number): Promise<T> {
  const { promise: givenUp, reject } = Promise.withResolvers<never>();
  const timers: ReturnType<typeof setTimeout>[] = [];
  const giveUpAfter = (seconds: number, cause: Error): void =>
    void timers.push(setTimeout(() => reject(cause), 1000 * seconds));
  const hurry = (): void =>
    giveUpAfter(SECONDS_AFTER_SIGNAL, new Deno.errors.Interrupted("nothing reads it"));
  if (seconds) giveUpAfter(seconds, new Error(`nothing opened it for reading in ${seconds} s`));
  if (signal.aborted) hurry();
  signal.addEventListener("abort", hurry);
  try {
    return await Promise.race([step, givenUp]);
  } finally {
    timers.forEach(clearTimeout);
    signal.removeEventListener("abort", hurry);
  }
}

/** Writes without blocking the thread, so that a signal gets through. A closed pipe is no error. */
async function writeStream(path: string, text: Pieces, signal: AbortSignal): Promise<void> {
  const standard = [undefined, Deno.stdout, Deno.stderr][descriptorOf(path) ?? 0];
  const stream = standard ??
    await patiently(Deno.open(path, { append: true }), signal, SECONDS_FOR_READER);
  try {
    for (const piece of piecesOf(text)) {
      const bytes = new TextEncoder().encode(piece);
      for (let done = 0; done < bytes.length;) {
        done += await patiently(stream.write(bytes.subarray(done, done + CHUNK_BYTES)), signal);
      }
    }
  } catch (error) {
    if (!(error instanceof Deno.errors.BrokenPipe)) throw error;
  }
  if (!standard) stream.close();
}

/**
 * Writes each output even if another fails, files before streams, which can stall. It reports the
 * failures, and gives the command's exit code.
 */
export async function deliver(
  deliveries: readonly Delivery[],
  interruption: Interruption,
): Promise<number> {
  const outputs = deliveries
    .flatMap(([path, text]) => path === undefined ? [] : { path, text, isFile: !isStream(path) })
    .sort((a, b) => Number(b.isFile) - Number(a.isFile));
  let hasFailed = false;
  eraseStatus();
  for (const { path, text, isFile } of outputs) {
    try {
      if (isFile) writeWhole(path, text());
      else await writeStream(path, text(), interruption.signal);
    } catch (error) {
      const name = descriptorOf(path) === 1 ? "to stdout" : path;
      note(`tss: ${(error instanceof InputError ? error : cannotWrite(name, error)).message}`);
      hasFailed ||= !(error instanceof Deno.errors.Interrupted);
    }
  }
  return hasFailed ? EXIT.badInput : interruption.exitCode ?? EXIT.success;
}
