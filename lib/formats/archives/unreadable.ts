// deno-lint-ignore-file no-control-regex -- The signatures of binary formats hold control bytes.
import { InputError } from "../../base/errors.ts";
import { shellWord } from "../../base/text.ts";

const SAVE = "save it as xlsx or CSV";

/** Containers that are not read, by their first bytes in Latin-1. FILE stands for the path. */
const UNREADABLE: readonly (readonly [signature: RegExp, what: string, advice: string])[] = [
  [/^\xfd7zXZ\0/, "xz data", "open it with: xz -dc FILE | tss ..."],
  [/^\x04\x22M\x18/, "lz4 data", "open it with: lz4 -dc FILE | tss ..."],
  [/^7z\xbc\xaf/, "a 7z archive", "open it with: 7z e -so FILE MEMBER | tss ..."],
  [/^Rar!\x1a\x07/, "a RAR archive", "open it with: unrar p -inul FILE MEMBER | tss ..."],
  [/^PK\x03\x04.{26}mimetype.*?opendocument/s, "an ods workbook", SAVE],
  [/^\xd0\xcf\x11\xe0/, "an xls workbook, or one with a password", SAVE],
  [/^PAR1\x15/, "a Parquet table", "save it as CSV"],
];

/** Refuses a container that tss cannot open, with the step that does. */
export function refuseUnreadable(head: string, path: string | undefined, isMember: boolean): void {
  const [, what, advice] = UNREADABLE.find(([signature]) => signature.test(head)) ?? [];
  if (!advice) return;
  throw new InputError(
    `this is ${what}; ${isMember ? "extract it, and " : ""}${
      advice.replace("FILE", () => path ? shellWord(path) : "FILE")
    }`,
  );
}
