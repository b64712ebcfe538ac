// An xlsx workbook (ECMA-376) is a zip archive of XML parts, which name each other by relationships.
import { InputError } from "../../base/errors.ts";
import { quote } from "../../base/text.ts";
import { CHUNK_BYTES, type Chunks } from "../bytes/source.ts";
import { damaged, UnpackError } from "../bytes/unpack_error.ts";
import { openText } from "../text/text_input.ts";
import { type Element, type XmlHandler, xmlSteps } from "../text/xml.ts";
import type { Member } from "./member.ts";
import { SharedStrings, SheetRows } from "./sheet.ts";

const WORKBOOK = "xl/workbook.xml", RELATIONSHIPS = "xl/_rels/workbook.xml.rels";

export function isWorkbook(parts: readonly Member[]): boolean {
  return parts.some(({ name }) => name === WORKBOOK);
}

class Workbook {
  constructor(readonly parts: readonly Member[]) {}

  /** Hands a part to a handler, and pauses after each piece of it. */
  async *steps(path: string, handler: XmlHandler): AsyncGenerator<void> {
    try {
      const part = this.parts.find(({ name }) => name.toLowerCase() === path.toLowerCase());
      if (!part) throw new InputError("it is missing");
      yield* xmlSteps(await openText(part.open()), handler);
    } catch (error) {
      if (error instanceof UnpackError || !(error instanceof InputError)) throw error;
      throw damaged("workbook", `${quote(path)}: ${error.message}`);
    }
  }

  async elements(path: string, name: string): Promise<Element[]> {
    const found: Element[] = [];
    await Array.fromAsync(
      this.steps(path, { open: (element) => element.name === name && found.push(element) }),
    );
    return found;
  }

  async *csv(path: string, strings: readonly string[]): Chunks {
    const rows = new SheetRows(strings), encoder = new TextEncoder();
    for await (const _ of this.steps(path, rows)) {
      let text = "";
      for (const line of rows.takeLines()) {
        if ((text += line).length < CHUNK_BYTES) continue;
        yield encoder.encode(text);
        text = "";
      }
      yield encoder.encode(text);
    }
  }
}

/** The path of the part that a relationship of the workbook leads to. */
function pathOf(relationship: Element): string {
  const target = relationship.required("target");
  return target.startsWith("/") ? target.slice(1) : `xl/${target}`;
}

/** The sheets of a workbook, each as CSV. */
export async function sheetsOf(parts: readonly Member[]): Promise<Member[]> {
  const workbook = new Workbook(parts), shared = new SharedStrings();
  const relationships = await workbook.elements(RELATIONSHIPS, "relationship");
  const ofType = (type: string): Element[] =>
    relationships.filter((relationship) => relationship.attribute("type")?.endsWith(`/${type}`));
  for (const table of ofType("sharedStrings").slice(0, 1)) {
    await Array.fromAsync(workbook.steps(pathOf(table), shared));
  }
  const paths = new Map(ofType("worksheet").map((sheet) => [sheet.attribute("id"), pathOf(sheet)]));
  return (await workbook.elements(WORKBOOK, "sheet")).flatMap((sheet) => {
    const [, id] = sheet.attributes.entries().find(([name]) => name.endsWith(":id")) ?? [];
    const path = paths.get(id), name = sheet.required("name");
    return path ? [{ name, isSheet: true, open: () => workbook.csv(path, shared.strings) }] : [];
  });
}
