import { quote } from "../../base/text.ts";
import { decodeEntities } from "./entities.ts";
import { LineError } from "./line_error.ts";
import { matchAt } from "./line_index.ts";
import type { Sample, TextInput } from "./text_input.ts";
import { TextWindow } from "./text_window.ts";

const TAG_NAME = /<(\/?)(?:[^\s<>/=:"']+:)?([^\s<>/="']+)/y;
const ATTRIBUTE = /\s*([^\s<>/="']+)\s*=\s*(?:"([^"]*)"|'([^']*)')/y;
const TAG_END = /\s*(\/?)>/y;
/** What is left of a tag at the end of the text, if more text can complete it. */
const UNFINISHED = /\s*(?:\/|[^\s<>/="']+\s*(?:=\s*(?:"[^"]*|'[^']*)?)?)?$/y;
/** Markup that is not a tag. The brackets of a document type hold declarations, which are skipped. */
const SECTIONS = [["<!--", "-->"], ["<![CDATA[", "]]>"], ["<?", "?>"]] as const;
const DECLARATION = /<![A-Za-z](?:[^"'>[]|"[^"]*"|'[^']*'){0,4096}[>[]/y;

/** An entity that XML does not predefine is an error, or with `keepsEntities` stays as it is written. */
function decode(text: string, line: number, keepsEntities = false): string {
  return decodeEntities(text, (entity) => {
    if (keepsEntities) return entity;
    throw new LineError(line, `the entity ${quote(entity)} is never expanded; write its text out`);
  });
}

/** A start tag. Names are in lower case, and the element's has no namespace prefix. */
export class Element {
  constructor(
    readonly name: string,
    readonly line: number,
    readonly parent: Element | undefined,
    readonly attributes: ReadonlyMap<string, string>,
  ) {}

  /** Set this to "" to have the text inside the element collected here. */
  text?: string;
  /** Set this where the element holds no label, so that an unknown entity does no harm. */
  keepsEntities = false;

  attribute(name: string): string | undefined {
    const raw = this.attributes.get(name);
    return raw === undefined
      ? undefined
      : decode(raw.replace(/[\t\n]/g, " "), this.line, this.keepsEntities);
  }

  required(name: string): string {
    const value = this.attribute(name);
    if (value) return value;
    throw new LineError(this.line, `this <${this.name}> has no ${name}`);
  }
}

export interface XmlHandler {
  open(element: Element): void;
  close?(element: Element): void;
}

class XmlParser {
  readonly window = new TextWindow();
  #current?: Element;
  #depth = 0;

  constructor(readonly handler: XmlHandler) {}

  read(): void {
    const { window } = this, { text } = window;
    for (let start; (start = text.indexOf("<", window.position)) >= 0;) {
      if (this.#current?.text !== undefined) {
        this.#current.text += decode(
          text.slice(window.position, start),
          window.line,
          this.#current.keepsEntities,
        );
      }
      window.position = start;
      const end = "!?".includes(text[start + 1]) ? this.#readSection() : this.#readTag();
      if (end < 0) break;
      window.position = end;
    }
    if (!window.isLast) return;
    if (!this.#current && text[window.position] !== "<") return;
    window.position = text.trimEnd().length;
    const inside = this.#current
      ? `the <${this.#current.name}> of line ${this.#current.line}`
      : "a tag";
    throw window.error(`the file ends inside ${inside}; it may be cut short`);
  }

  /** Like `#readTag`, this returns where the markup ends, or -1 if it needs more text. */
  #readSection(): number {
    const { text, position } = this.window;
    const [open, close] = SECTIONS.find(([open]) => text.startsWith(open, position)) ?? [];
    if (!open || !close) return matchAt(DECLARATION, text, position) ? DECLARATION.lastIndex : -1;
    const end = text.indexOf(close, position + open.length);
    if (end < 0) return -1;
    if (close === "]]>" && this.#current?.text !== undefined) {
      this.#current.text += text.slice(position + open.length, end);
    }
    return end + close.length;
  }

  #readTag(): number {
    const { text, position } = this.window;
    const tag = matchAt(TAG_NAME, text, position);
    const attributes = new Map<string, string>();
    let end = tag ? TAG_NAME.lastIndex : position + 1;
    for (let match; tag && (match = matchAt(ATTRIBUTE, text, end)); end = ATTRIBUTE.lastIndex) {
      attributes.set(match[1].toLowerCase(), match[2] ?? match[3]);
    }
    const tagEnd = tag && matchAt(TAG_END, text, end);
    if (!tag || !tagEnd) {
      if (matchAt(UNFINISHED, text, end)) return -1;
      throw this.window.error("this tag is not well-formed XML");
    }
    const name = tag[2].toLowerCase();
    if (!tag[1]) this.#open(new Element(name, this.window.line, this.#current, attributes));
    if (tag[1] || tagEnd[1]) this.#close(name);
    return end + tagEnd[0].length;
  }

  #open(element: Element): void {
    this.window.checkDepth(++this.#depth);
    this.handler.open(this.#current = element);
  }

  #close(name: string): void {
    const element = this.#current;
    if (element?.name !== name) {
      const open = element ? `the <${element.name}> of line ${element.line}` : "any open element";
      throw this.window.error(`${quote(`</${name}>`)} does not close ${open}`);
    }
    this.handler.close?.(element);
    this.#current = element.parent;
    this.#depth--;
  }
}

/** Streams the elements of an XML document to a handler, in steps. It fetches and expands nothing. */
export async function* xmlSteps(input: TextInput, handler: XmlHandler): AsyncGenerator<void> {
  const parser = new XmlParser(handler);
  for await (const _ of parser.window.steps(input)) yield parser.read();
}

export async function readXml(input: TextInput, handler: XmlHandler): Promise<void> {
  for await (const _ of xmlSteps(input, handler));
}

/** The name of the first element, in lower case, if the sample is XML. */
export function rootElement({ text }: Sample): string | undefined {
  if (!/^\s*(`{3}.*\s+)?</.test(text)) return undefined;
  const tags = text.replace(/<!--.*?(-->|$)|"[^"]*"/gs, "");
  return /<(?:[\w.-]+:)?([\w.-]+)/.exec(tags)?.[1].toLowerCase();
}
