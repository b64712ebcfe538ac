import { isStream } from "../base/system/files.ts";
import { filesBelow } from "../base/system/folders.ts";
import { identityOf } from "../base/system/paths.ts";
import { baseName, NOT_DATA, unpackedName } from "../formats/archives/member.ts";
import { RECORD_SUFFIX } from "./store.ts";

/** The files in and below a folder that should be graphs. `others` are paths known not to be. */
export function graphFilesIn(
  folder: string,
  others: readonly string[],
  warn: (line: string) => void,
): string[] {
  const identities = others.map(identityOf).filter(Boolean);
  const isOther = (path: string): boolean => identities.includes(identityOf(path));
  return filesBelow(folder, warn, (path) => !isOther(path))
    .filter(({ name }) => !NOT_DATA.test(name) && !name.endsWith(RECORD_SUFFIX))
    .map(({ path }) => path).filter((path) => !isOther(path) && !isStream(path));
}

/** What a report calls the graph in a file: `data/CA-GrQc.txt.gz` holds `CA-GrQc`. */
export function graphName(path: string): string {
  if (path === "-") return "stdin";
  return unpackedName(baseName(path)).replace(/(?<=.)\.[a-z][a-z\d]{0,7}$/i, "");
}
