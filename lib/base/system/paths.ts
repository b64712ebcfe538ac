// What a path leads to, through links and file descriptors.
import { fieldOf, readSystemFile } from "./system_files.ts";

/** The flags of a descriptor. One that was inherited cannot have the last. */
const ACCESS_BITS = 3, READ_ONLY = 0, WRITE_ONLY = 1, CLOSE_ON_EXEC = 0o2000000;
/** Linux follows no more links than this. */
const MOST_LINKS = 40;

const STANDARD_STREAMS = ["/dev/stdin", "/dev/stdout", "/dev/stderr"];

/** The number of the file descriptor that a path such as `/dev/stdout` or `/dev/fd/3` names. */
export function descriptorOf(path: string): number | undefined {
  if (STANDARD_STREAMS.includes(path)) return STANDARD_STREAMS.indexOf(path);
  const number = /^\/(?:dev|proc\/self)\/fd\/(\d+)$/.exec(path)?.[1];
  return number === undefined ? undefined : Number(number);
}

/** Refuses a descriptor that the caller has not opened for this use. Deno has some of its own. */
export function checkDescriptor(path: string, use: "reading" | "writing"): void {
  const descriptor = descriptorOf(path) ?? 0;
  if (descriptor <= 2) return;
  Deno.statSync(path);
  const flags = fieldOf(readSystemFile(`/proc/self/fdinfo/${descriptor}`), "flags");
  if (flags === undefined) return;
  const bits = parseInt(flags, 8), wrongAccess = use === "reading" ? WRITE_ONLY : READ_ONLY;
  if (bits & CLOSE_ON_EXEC || (bits & ACCESS_BITS) === wrongAccess) {
    throw new Error(`descriptor ${descriptor} is not open for ${use}`);
  }
}

/** What is at the end of a path, or nothing. With `Deno.lstatSync`, a link is not followed. */
export function statIfPresent(path: string, stat = Deno.statSync): Deno.FileInfo | undefined {
  try {
    return stat(path);
  } catch (error) {
    if (error instanceof Deno.errors.NotFound) return undefined;
    throw error;
  }
}

/** What is at the end of a path, or nothing if that cannot be found out. */
export function statIfPossible(path: string): Deno.FileInfo | undefined {
  try {
    return Deno.statSync(path);
  } catch {
    return undefined;
  }
}

/** Whether a path leads to a folder, also through a link. */
export function isFolder(path: string): boolean {
  return statIfPossible(path)?.isDirectory ?? false;
}

/** Whether a path leads to a regular file, also through a link. */
export function isFile(path: string): boolean {
  return statIfPossible(path)?.isFile ?? false;
}

/** The folder of a path with its last slash, or "" for a bare name. */
export function folderOf(path: string): string {
  return path.slice(0, path.lastIndexOf("/") + 1);
}

/** Where a file would be that is written to `path`. Neither it nor a link's target need exist. */
export function destinationOf(path: string): string {
  if (statIfPresent(path)) return Deno.realPathSync(path);
  for (let i = 0; i < MOST_LINKS && statIfPresent(path, Deno.lstatSync)?.isSymlink; i++) {
    const linked = Deno.readLinkSync(path);
    path = linked.startsWith("/") ? linked : folderOf(path) + linked;
  }
  const folder = Deno.realPathSync(folderOf(path) || ".").replace(/\/$/, "");
  return `${folder}/${path.slice(folderOf(path).length)}`;
}

/**
 * Equal for all names of one file or folder: other paths, links, and descriptors that are open on
 * it. A pipe or a device has none, since what is written to it replaces nothing.
 */
export function identityOf(path: string): string | undefined {
  try {
    const descriptor = descriptorOf(path);
    const info = descriptor === undefined ? statIfPresent(path) : statDescriptor(descriptor);
    if (info && !info.isFile && !info.isDirectory) return undefined;
    // Lustre's inode numbers are too large for a double, which would take neighbours for one file.
    return info && Number.isSafeInteger(info.ino) ? `${info.dev} ${info.ino}` : destinationOf(path);
  } catch {
    return undefined;
  }
}

function statDescriptor(
  descriptor: number,
): Pick<Deno.FileInfo, "isFile" | "isDirectory" | "dev" | "ino"> {
  try {
    return Deno.statSync(`/dev/fd/${descriptor}`);
  } catch {
    // This way needs neither /proc nor every permission, but its module is slow to load.
    const info = process.getBuiltinModule("node:fs").fstatSync(descriptor);
    return { isFile: info.isFile(), isDirectory: info.isDirectory(), dev: info.dev, ino: info.ino };
  }
}
