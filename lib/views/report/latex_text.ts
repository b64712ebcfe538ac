import { digest } from "../../base/digest.ts";
import { printable } from "../../base/text.ts";
import type { Summary } from "../../bench/summary.ts";

/** Brackets and stars are braced because, first in a row, they would belong to the `\\` above. */
const SPELLINGS: Record<string, string> = {
  "\\": "\\textbackslash{}",
  "~": "\\textasciitilde{}",
  "^": "\\textasciicircum{}",
  "|": "\\textbar{}",
  "<": "\\textless{}",
  ">": "\\textgreater{}",
  "`": "\\textasciigrave{}",
  '"': "\\texttt{\\char34}",
  "[": "{[}",
  "*": "{*}",
  "±": "$\\pm$",
  "↓": "$\\downarrow$",
  "↑": "$\\uparrow$",
  "–": "--",
  "≤": "$\\le$",
};

/** Letters that pdfLaTeX has in its default fonts, alone or with one accent above. */
const LATIN = /^(?:[ßæÆœŒøØłŁçÇ]|[a-z][\u0300-\u0304\u0306-\u0308\u030a-\u030c])$/i;
/** Those with accents that it also knows by their code points. */
const isKnown = (character: string): boolean =>
  character < "\u017f" && [character, character.normalize("NFD")].some((form) => LATIN.test(form));

/** pdfLaTeX stops at a character that it lacks, so it gets the code point. XeLaTeX and LuaLaTeX do not. */
function foreign(character: string): string {
  const code = character.codePointAt(0)!.toString(16).toUpperCase().padStart(4, "0");
  return `{\\ifdefined\\Umathchar ${character}\\else\\texttt{U+${code}}\\fi}`;
}

/** Text that stays text in LaTeX. */
export function escapeLatex(text: string): string {
  return printable(text.normalize()).replace(/-(?=-)|[^\w -]|_/gu, (character) => {
    if (character === "-") return "-{}";
    if ("#$%&_{}".includes(character)) return `\\${character}`;
    return SPELLINGS[character] ??
      (character < "\x80" || isKnown(character) ? character : foreign(character));
  });
}

/**
 * What the labels of a report's floats begin with, so that two reports can stand in one paper. It
 * depends on the instances and the algorithms, and stays the same as runs are added.
 */
export function labelPrefixOf({ networks, labels, baseline }: Summary): string {
  const fingerprints = networks.map(({ instance }) => instance.fingerprint).sort();
  const limits = networks[0].results.map(({ setup }) => setup.budget);
  return `tss-${digest(JSON.stringify([fingerprints, labels, limits, baseline])).slice(0, 6)}`;
}
