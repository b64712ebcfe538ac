import { InputError } from "../base/errors.ts";
import { checkWritable } from "../base/system/files.ts";
import { descriptorOf, identityOf } from "../base/system/paths.ts";
import { print, silenceMessages } from "./terminal.ts";

export const STDIN = "/dev/stdin", STDOUT = "/dev/stdout", STDERR = "/dev/stderr";

/** Whether an output's name stands for stdout. */
export function isStdout(path: string): boolean {
  return path === "-" || descriptorOf(path) === 1;
}

/** The files of one command. An absent one is undefined, and `-` among the inputs is stdin. */
export interface CommandFiles {
  readonly inputs: readonly (string | undefined)[];
  /** By the name of the flag. */
  readonly outputs?: Readonly<Record<string, string | undefined>>;
  /** An input that `--output` may replace, because that carries a run on. */
  readonly resumed?: string;
}

/** Files by their identities, each with the words for what it is to the command. */
type Claims = Map<string | undefined, string>;

function claimsOf(inputs: CommandFiles["inputs"]): Claims {
  return new Map(
    inputs.filter((path) => path !== undefined).map((path) =>
      path === "-"
        ? [identityOf(STDIN), "the file that stdin reads"]
        : [identityOf(path), `the input ${path}`]
    ),
  );
}

function refuseClash(output: string, path: string, ...claims: Claims[]): void {
  const identity = identityOf(path);
  const victim = identity && claims.find((some) => some.has(identity))?.get(identity);
  if (victim) throw new InputError(`${output} would overwrite ${victim}; choose another file`);
}

function guardStandardStreams(...inputs: Claims[]): void {
  const identity = identityOf(STDERR);
  const isLogAnInput = identity !== undefined && inputs.some((claims) => claims.has(identity));
  // Even the refusal would then damage that input, so it goes to stdout if that is safe.
  if (isLogAnInput) silenceMessages();
  refuseClash("stdout", STDOUT, ...inputs);
  if (isLogAnInput) print("tss: stderr goes to one of the inputs; choose another file\n");
  refuseClash("stderr", STDERR, ...inputs);
}

/**
 * Fails now if an output cannot be written, or would replace an input or another output, whatever
 * path, link or redirection names the two.
 */
export function checkFiles({ inputs, outputs = {}, resumed }: CommandFiles): void {
  const read = claimsOf(inputs), carriedOn = claimsOf([resumed]);
  guardStandardStreams(read, carriedOn);
  const appended: Claims = new Map([
    [identityOf(STDERR), "the file that stderr goes to"],
    [identityOf(STDOUT), "the file that stdout goes to"],
  ]);
  const replaced: Claims = new Map();
  for (const [flag, path] of Object.entries(outputs)) {
    if (path === undefined) continue;
    if (isStdout(path)) throw new InputError(`--${flag} needs a file: stdout carries the answer`);
    // A descriptor is appended to, so several may share a file.
    const isAppended = descriptorOf(path) !== undefined, output = `--${flag} ${path}`;
    refuseClash(output, path, read, replaced);
    if (!isAppended) refuseClash(output, path, appended);
    if (flag !== "output" || isAppended) refuseClash(output, path, carriedOn);
    checkWritable(path);
    (isAppended ? appended : replaced).set(identityOf(path), `the file of --${flag}`);
  }
}
