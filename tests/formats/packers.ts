// Naive writers of archives and workbooks, which share no code with the readers.
import { crc32, deflateRawSync } from "node:zlib";
import { concatenate } from "../../lib/formats/bytes/source.ts";
import { bytesOf } from "./support.ts";

export type Files = Record<string, string | Uint8Array>;

/** Numbers with the lowest byte first. `sizes` has a digit for each: how many bytes it takes. */
function fields(sizes: string, ...numbers: number[]) {
  return Uint8Array.from(
    numbers.flatMap((number, i) =>
      Array.from({ length: +sizes[i] }, (_, k) => number / 256 ** k & 255)
    ),
  );
}

export function tar(files: Files) {
  const blocks = Object.entries(files).flatMap(([name, content]) => {
    const data = bytesOf(content), header = new Uint8Array(512);
    const put = (start: number, text: string) => header.set(bytesOf(text), start);
    put(0, name);
    put(124, data.length.toString(8).padStart(11, "0"));
    put(148, "        0");
    put(257, "ustar\x0000");
    put(148, `${header.reduce((sum, byte) => sum + byte, 0).toString(8).padStart(6, "0")}\0`);
    return [header, data, new Uint8Array(-data.length & 511)];
  });
  return concatenate([...blocks, new Uint8Array(1024)]);
}

export function zip(
  files: Files,
  { method = 8, flags = 0, encode = bytesOf, links = [] as string[] } = {},
) {
  const parts = [], entries = [];
  let offset = 0;
  for (const [path, content] of Object.entries(files)) {
    const name = encode(path),
      data = bytesOf(content),
      packed = method === 8 ? deflateRawSync(data) : data;
    const common = fields(
      "222444422",
      20,
      flags,
      method,
      0,
      crc32(data),
      packed.length,
      data.length,
      name.length,
      0,
    );
    parts.push(fields("4", 0x04034b50), common, name, packed);
    entries.push(
      fields("42", 0x02014b50, 20),
      common,
      fields("222224", 0, 0, 0, 0, links.includes(path) ? 0o120777 : 0, offset),
      name,
    );
    offset += 30 + name.length + packed.length;
  }
  const directory = concatenate(entries), count = entries.length / 4;
  return concatenate([
    ...parts,
    directory,
    fields("4422442", 0x06054b50, 0, count, count, directory.length, offset, 0),
  ]);
}

const escaped = (text: string) => text.replace(/[<&"]/g, (mark) => `&#${mark.charCodeAt(0)};`);

/** The parts of a workbook whose sheets are given as the XML of their rows. */
export function workbookParts(sheets: Record<string, string>, strings: string[] = []): Files {
  const names = Object.keys(sheets),
    type = "http://schemas.openxmlformats.org/officeDocument/2006/relationships";
  const each = (write: (name: string, i: number) => string) => names.map(write).join("");
  return {
    "xl/workbook.xml": `<workbook><sheets>${
      each((name, i) => `<sheet name="${name}" r:id="r${i}"/>`)
    }</sheets></workbook>`,
    "xl/_rels/workbook.xml.rels":
      `<Relationships><Relationship Id="s" Type="${type}/sharedStrings" Target="/xl/strings.xml"/>` +
      `${
        each((_, i) => `<Relationship Id="r${i}" Type="${type}/worksheet" Target="sheet${i}.xml"/>`)
      }</Relationships>`,
    "xl/strings.xml": `<sst>${
      strings.map((text) => `<si><t>${escaped(text)}</t></si>`).join("")
    }</sst>`,
    ...Object.fromEntries(
      names.map((
        name,
        i,
      ) => [`xl/sheet${i}.xml`, `<worksheet><sheetData>${sheets[name]}</sheetData></worksheet>`]),
    ),
  };
}

/** The parts of a workbook with these cells. An empty one is left out, as spreadsheets do. */
export function workbook(sheets: Record<string, (string | number)[][]>) {
  const strings: string[] = [];
  const cell = (value: string | number, place: string) =>
    typeof value === "number"
      ? `<c r="${place}"><v>${value}</v></c>`
      : value && `<c r="${place}" t="s"><v>${strings.push(value) - 1}</v></c>`;
  const row = (cells: (string | number)[], i: number) =>
    `<row r="${i + 1}">${
      cells.map((value, j) => cell(value, `${"ABCDEF"[j]}${i + 1}`)).join("")
    }</row>`;
  return workbookParts(
    Object.fromEntries(
      Object.entries(sheets).map(([name, rows]) => [name, rows.map(row).join("")]),
    ),
    strings,
  );
}
