// An xlsx workbook (ECMA-376) is a zip archive of XML parts, which name each other by relationships.
import { InputError } from "../../base/errors.ts";
import { quote } from "../../base/text.ts";
import type { Chunks } from "../bytes/source.ts";
import { damaged, UnpackError } from "../bytes/unpack_error.ts";
import { encoded } from "../text/converted.ts";
import { openText, type TextInput } from "../text/text_input.ts";
import { type Element, type XmlHandler, xmlSteps } from "../text/xml.ts";
import { baseName, folderOf, type Member } from "./member.ts";
import { SharedStrings, SheetRows } from "./sheet.ts";

const PACKAGE_RELATIONSHIPS = "_rels/.rels", USUAL_MAIN_PART = "xl/workbook.xml";
/** A range of merged cells, and how much of one piece of text is searched again with the next. */
const MERGED_RANGE = /mergeCell\s+ref=["']([A-Z]+)(\d+):[A-Z]+(\d+)["']/g, OVERLAP = 64;

class Workbook {
  constructor(readonly parts: readonly Member[]) {}

  #open(path: string): Promise<TextInput> {
    const part = this.parts.find(({ name }) => name.toLowerCase() === path.toLowerCase());
    if (!part) throw damaged("workbook", `${quote(path)}: it is missing`);
    return openText(part.open());
  }

  /** Hands a part to a handler, and pauses after each piece of it. */
  async *steps(path: string, handler: XmlHandler): AsyncGenerator<void> {
    try {
      yield* xmlSteps(await this.#open(path), handler);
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

  /** A sheet lists its merged cells after its rows, so they take a pass of their own. */
  async *csv(path: string, strings: readonly string[]): Chunks {
    const rows = new SheetRows(strings);
    let searched = "";
    for await (const piece of (await this.#open(path)).pieces()) {
      searched = searched.slice(-OVERLAP) + piece;
      for (const [, column, first, last] of searched.matchAll(MERGED_RANGE)) {
        rows.lastRowOfMerge.set(column + first, Number(last));
      }
    }
    for await (const _ of this.steps(path, rows)) yield* encoded(rows.takeLines());
  }
}

/** The path of the part that a relationship leads to, from a folder that ends in a slash or is empty. */
function pathOf(relationship: Element, folder: string): string {
  const target = relationship.required("target");
  return target.startsWith("/") ? target.slice(1) : folder + target;
}

function ofType(relationships: readonly Element[], type: string): Element[] {
  return relationships.filter((element) => element.attribute("type")?.endsWith(`/${type}`));
}

/** The sheets of a workbook, each as CSV. Nothing if these are not the parts of one. */
export async function sheetsOf(parts: readonly Member[]): Promise<Member[] | undefined> {
  const workbook = new Workbook(parts), shared = new SharedStrings();
  const has = (path: string): boolean => parts.some(({ name }) => name === path);
  const [document] = !has(USUAL_MAIN_PART) && has(PACKAGE_RELATIONSHIPS)
    ? ofType(await workbook.elements(PACKAGE_RELATIONSHIPS, "relationship"), "officeDocument")
    : [];
  const main = document ? pathOf(document, "") : USUAL_MAIN_PART;
  if (!has(main) || !main.endsWith(".xml")) return undefined;
  const folder = folderOf(main);
  const related = await workbook.elements(`${folder}_rels/${baseName(main)}.rels`, "relationship");
  for (const table of ofType(related, "sharedStrings").slice(0, 1)) {
    await Array.fromAsync(workbook.steps(pathOf(table, folder), shared));
  }
  const paths = new Map(
    ofType(related, "worksheet").map((sheet) => [sheet.attribute("id"), pathOf(sheet, folder)]),
  );
  return (await workbook.elements(main, "sheet")).flatMap((sheet) => {
    const [, id] = sheet.attributes.entries().find(([name]) => name.endsWith(":id")) ?? [];
    const path = paths.get(id), name = sheet.required("name");
    const isHidden = /hidden/i.test(sheet.attribute("state") ?? "");
    if (!path) return [];
    return [{ name, isSheet: true, isHidden, open: () => workbook.csv(path, shared.strings) }];
  });
}
