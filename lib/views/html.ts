import { printable } from "../base/text.ts";

/** Text that stays text in an HTML or SVG element or attribute. XML allows no control character. */
export function escapeHtml(text: string): string {
  return printable(text).replace(/[&<>"']/g, (character) => `&#${character.charCodeAt(0)};`);
}
