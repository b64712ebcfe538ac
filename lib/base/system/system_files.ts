// Linux tells a process about itself in the files below /proc and /sys.

/** The text of a system file, or "" if there is none or Deno would have to ask for a permission. */
export function readSystemFile(path: string): string {
  if (Deno.permissions.querySync({ name: "read" }).state !== "granted") return "";
  try {
    return Deno.readTextFileSync(path);
  } catch {
    return "";
  }
}

/** The word after `name` at the start of a line, as in "VmSize:  1024 kB". */
export function fieldOf(text: string, name: string): string | undefined {
  return new RegExp(`^${name}:?\\s+(\\S+)`, "m").exec(text)?.[1];
}
