/** A number with thousands separators, the same in every locale. */
export function formatCount(value: number): string {
  return String(value).replace(/^-?\d+/, (whole) => whole.replace(/\B(?=(\d{3})+$)/g, ","));
}

/** "1 vertex", "2,500 vertices". */
export function plural(value: number, one: string, many = `${one}s`): string {
  return `${formatCount(value)} ${value === 1 ? one : many}`;
}

/** "41.2%". Only all of a whole is 100%. */
export function formatShare(part: number, whole: number): string {
  return part === whole ? "100%" : `${Math.min(100 * part / whole, 99.9).toFixed(1)}%`;
}

/** A share that the user has stated, unrounded: "80%", "99.95%". */
export function formatPercent(share: number): string {
  return `${Number((100 * share).toPrecision(15))}%`;
}

/** "0.25 s", "12.3 s", "4 min 10 s", "2 h 5 min". */
export function formatDuration(seconds: number): string {
  if (seconds < 100) return `${seconds.toFixed(seconds < 10 ? 2 : 1)} s`;
  const whole = Math.round(seconds);
  if (whole < 3600) return `${Math.floor(whole / 60)} min ${whole % 60} s`;
  const minutes = Math.round(whole / 60);
  return `${formatCount(Math.floor(minutes / 60))} h ${minutes % 60} min`;
}

/** Text that cannot steer a terminal or break a line: such characters are spelled as escapes. */
export function printable(text: string): string {
  return text.replace(
    /[\p{Cc}\u2028\u2029\u202a-\u202e\u2066-\u2069]/gu,
    (character) => `\\u${character.charCodeAt(0).toString(16).padStart(4, "0")}`,
  );
}

const LONGEST_QUOTE = 60;

/** A user's text inside a message: quoted, printable, and cut when it is long. */
export function quote(text: string): string {
  return `"${printable(text.length > LONGEST_QUOTE ? `${text.slice(0, LONGEST_QUOTE)}…` : text)}"`;
}

/** The first few of `total` labels, for a message: `"a", "b" and 7 more`. */
export function quoteSome(labels: readonly string[], total = labels.length, most = 8): string {
  const shown = labels.slice(0, most).map(quote);
  const rest = total - shown.length;
  return shown.join(", ") + (rest > 0 ? ` and ${formatCount(rest)} more` : "");
}

/** A text as one word of a shell command. */
export function shellWord(text: string): string {
  return /^[\w./+@=:,-]+$/.test(text) ? text : `'${text.replaceAll("'", `'\\''`)}'`;
}
