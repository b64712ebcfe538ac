import { digest } from "../base/digest.ts";
import { filesBelow } from "../base/system/folders.ts";

/**
 * Eight hex digits that tell this program from others of its version: a digest of the files in
 * `lib/`. A bundle or an executable has no such files, and finds the digits in `TSS_BUILD`.
 */
export function buildId(): string | undefined {
  const stamped = Deno.env.get("TSS_BUILD");
  if (stamped || !/^file:.*\/lib\/bench\/build\.ts$/.test(import.meta.url)) return stamped;
  const lib = import.meta.dirname!.slice(0, -"/bench".length);
  const sources = filesBelow(lib, () => {}).filter(({ name }) => name.endsWith(".ts"))
    .map(({ path }) => [path.slice(lib.length), Deno.readTextFileSync(path)]);
  return digest(JSON.stringify(sources)).slice(0, 8);
}

if (import.meta.main) console.log(buildId());
