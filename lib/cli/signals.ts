import { fieldOf, readSystemFile } from "../base/system/system_files.ts";

/** The signals that end a run in good order, with their numbers. */
const ENDING = {
  SIGINT: 2,
  SIGTERM: 15,
  SIGHUP: 1,
  SIGUSR2: Deno.build.os === "linux" ? 12 : 31,
  SIGXCPU: 24,
} as const;

/** These stay ignored if they were, as under nohup. A shell ignores SIGINT for any job behind `&`. */
const IGNORABLE = ["SIGHUP", "SIGUSR2", "SIGXCPU"] as const;

let ignored: readonly Deno.Signal[] = [];

/**
 * Makes harmless the signals that must not end a command. It comes first, since any listener makes
 * Deno forget that SIGHUP was ignored. Schedulers send SIGUSR1 as a warning. Without SIGXFSZ, a
 * file that outgrows `ulimit -f` is an ordinary error.
 */
export function ignoreHarmlessSignals(): void {
  const mask = BigInt(`0x${fieldOf(readSystemFile("/proc/self/status"), "SigIgn") ?? 0}`);
  ignored = IGNORABLE.filter((name) => (mask >> BigInt(ENDING[name] - 1)) & 1n);
  for (const name of [...ignored, "SIGUSR1", "SIGXFSZ"] as const) {
    Deno.addSignalListener(name, () => {});
  }
}

/** The signals that end a run, turned into an `AbortSignal` for as long as this is not disposed. */
export interface Interruption extends Disposable {
  readonly signal: AbortSignal;
  /** 128 plus the number of the signal, once one has come. */
  readonly exitCode: number | undefined;
}

/** Lets a command finish its output after a signal: `using interruption = catchSignals()`. */
export function catchSignals(): Interruption {
  const controller = new AbortController();
  let exitCode: number | undefined;
  const names = (Object.keys(ENDING) as (keyof typeof ENDING)[])
    .filter((name) => !ignored.includes(name));
  const removers = names.map((name) => {
    const listener = (): void => {
      exitCode ??= 128 + ENDING[name];
      controller.abort();
    };
    Deno.addSignalListener(name, listener);
    return (): void => Deno.removeSignalListener(name, listener);
  });
  return {
    signal: controller.signal,
    get exitCode(): number | undefined {
      return exitCode;
    },
    [Symbol.dispose]: (): void => removers.forEach((remove) => remove()),
  };
}
