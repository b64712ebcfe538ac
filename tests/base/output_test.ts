import { assertEquals, assertThrows } from "@std/assert";
import { parse } from "@std/csv";
import { InputError } from "../../lib/base/errors.ts";
import { nearMatch } from "../../lib/base/suggest.ts";
import { checkWritable, writeWhole } from "../../lib/base/system/files.ts";
import { formatCount, formatDuration, printable } from "../../lib/base/text.ts";
import { formatCsv } from "../../lib/views/csv.ts";
import { systemTest } from "../support/system.ts";

Deno.test("a CSV cell that a spreadsheet would run stays text, and numbers stay numbers", () => {
  const cells = ["=1+1", "@cmd", "+x", "-x", "-5", -5, 'a,"b"', "a\rb"];
  assertEquals(parse(formatCsv([cells])), [[
    "'=1+1",
    "'@cmd",
    "'+x",
    "'-x",
    "-5",
    "-5",
    'a,"b"',
    "a\nb",
  ]]);
});

Deno.test("control characters cannot reach a terminal", () => {
  assertEquals(printable("é\x1b[2J\n\x9b"), "é\\u001b[2J\\u000a\\u009b");
});

Deno.test("counts and durations read well", () => {
  assertEquals([999, 1000, 1234567].map(formatCount), ["999", "1,000", "1,234,567"]);
  assertEquals([0.254, 12.34, 250, 7500].map(formatDuration), [
    "0.25 s",
    "12.3 s",
    "4 min 10 s",
    "2 h 5 min",
  ]);
});

Deno.test("a near match is found for a slip or a prefix, and not for anything", () => {
  const match = (word: string) => nearMatch(word, ["threads", "time", "iterations"]);
  assertEquals(["tiem", "thraeds", "iter", "banana"].map(match), [
    "time",
    "threads",
    "iterations",
    undefined,
  ]);
});

systemTest(
  "a file is replaced through its link, keeps its mode, and leaves no litter",
  (folder) => {
    Deno.writeTextFileSync(`${folder}/real`, "old", { mode: 0o600 });
    Deno.symlinkSync(`${folder}/real`, `${folder}/link`);
    checkWritable(`${folder}/new`);
    writeWhole(`${folder}/link`, "new");
    assertEquals(Deno.readTextFileSync(`${folder}/real`), "new");
    assertEquals(Deno.statSync(`${folder}/real`).mode! & 0o777, 0o600);
    assertEquals([...Deno.readDirSync(folder)].map(({ name }) => name).sort(), ["link", "real"]);
    assertThrows(() => checkWritable(`${folder}/none/file`), InputError, "no such file");
    assertThrows(() => checkWritable(folder), InputError, "folder");
  },
);
