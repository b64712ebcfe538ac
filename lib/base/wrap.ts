/** Text as lines of at most `width` characters. A longer word gets a line to itself. */
export function wrap(text: string, width: number): string[] {
  const line = new RegExp(String.raw`\S(?:.{0,${width - 2}}\S)?(?= |$)|\S+`, "g");
  return text.replace(/\s+/g, " ").match(line) ?? [];
}
