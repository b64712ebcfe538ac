import { describeFailure, InputError } from "../errors.ts";
import { type Pieces, piecesOf } from "../pieces.ts";
import {
  checkDescriptor,
  descriptorOf,
  destinationOf,
  folderOf,
  statIfPossible,
  statIfPresent,
} from "./paths.ts";

/** Writes all of `text` to a stream that may take it in parts. */
export function writeAll(stream: { writeSync(bytes: Uint8Array): number }, text: Pieces): void {
  for (const piece of piecesOf(text)) {
    const bytes = new TextEncoder().encode(piece);
    for (let done = 0; done < bytes.length;) done += stream.writeSync(bytes.subarray(done));
  }
}

/** The failure to write `path`, as one line. */
export function cannotWrite(path: string, error: unknown): InputError {
  return new InputError(`cannot write ${path}: ${describeFailure(error)}`);
}

function writing<T>(path: string, operation: () => T): T {
  try {
    return operation();
  } catch (error) {
    throw cannotWrite(path, error);
  }
}

/** Whether a path is a pipe, a device or a descriptor, which can be written to but not replaced. */
export function isStream(path: string): boolean {
  if (descriptorOf(path) !== undefined) return true;
  const existing = statIfPossible(path);
  return existing !== undefined && !existing.isFile && !existing.isDirectory;
}

/** Gives a new file the owner, group and mode of the one that it replaces, as far as it may. */
function inherit(path: string, { uid, gid, mode }: Deno.FileInfo): void {
  const steps = [
    () => Deno.chownSync(path, null, gid),
    () => Deno.chmodSync(path, mode! & 0o7777),
    () => Deno.chownSync(path, uid, null),
  ];
  for (const step of steps) {
    try {
      step();
    } catch { /* Only root gives a file away, and some file systems have no modes. */ }
  }
}

/** Lends `use` a new file beside the real destination, and removes it unless it was renamed. */
function withTemporary(
  path: string,
  use: (file: Deno.FsFile, temporary: string, destination: string) => void,
): void {
  const existing = statIfPresent(path);
  if (existing?.isDirectory || path.endsWith("/")) throw new Error("it names a folder");
  const destination = destinationOf(path);
  const temporary = `${folderOf(destination)}.tss-${crypto.randomUUID()}.tmp`;
  const mode = existing && 0o600;
  using file = Deno.openSync(temporary, { write: true, createNew: true, mode });
  try {
    if (existing) inherit(temporary, existing);
    use(file, temporary, destination);
  } finally {
    if (statIfPresent(temporary)) Deno.removeSync(temporary);
  }
}

/** Throws now if `path` could not be written later. It changes nothing. */
export function checkWritable(path: string, name = path): void {
  writing(name, () => {
    // Deno has replaced such bytes in an argument, so another file would be written.
    if (path.includes("\ufffd")) throw new Error("its name is not UTF-8");
    if (isStream(path)) checkDescriptor(path, "writing");
    else withTemporary(path, () => {});
  });
}

/** Replaces a file in one step: after any crash it holds the old text or the new, never a part. */
export function writeWhole(path: string, text: Pieces): void {
  writing(path, () => {
    if (isStream(path)) throw new Error("it is a pipe or a device");
    withTemporary(path, (file, temporary, destination) => {
      writeAll(file, text);
      file.syncDataSync();
      Deno.renameSync(temporary, destination);
    });
  });
}
