const NUMBER = /^[+-]?(\d+(\.\d*)?|\.\d+)(e[+-]?\d+)?$/i;

/** Whether a text is a number, in decimal or exponent notation. */
export function isNumber(text: string): boolean {
  return NUMBER.test(text);
}

/** "12" for "１２", as East Asian keyboards type it. Any other text stays as it is. */
export function withPlainDigits(text: string): string {
  return /^[\d\uff10-\uff19]+$/.test(text) ? text.normalize("NFKC") : text;
}

/** The value of a measurement, which may have a decimal comma. NaN if it is no number. */
export function valueOf(text: string): number {
  const withPoint = withPlainDigits(text).replace(",", ".");
  return isNumber(withPoint) ? Number(withPoint) : NaN;
}

/** "7" for "7.0" or "7.000e+00". Any other text, also "007", stays as it is. */
export function withoutFloatSpelling(text: string): string {
  const isFloat = /^-?(0|[1-9]\d*)(\.0+|(\.\d+)?e[+-]\d+)$/i.test(text);
  return isFloat && Number.isSafeInteger(Number(text)) ? String(Number(text)) : text;
}

/** Unix times from 1979 to 2039, in seconds or milliseconds, and days written like 20240131. */
const TIME_RANGES = [[3e8, 2.2e9], [3e11, 2.2e12], [1.9e7, 2.04e7]];

export function areTimes(numbers: readonly number[]): boolean {
  return TIME_RANGES.some(([from, to]) =>
    numbers.every((number) => number >= from && number <= to)
  );
}

export function areYears(numbers: readonly number[]): boolean {
  return numbers.every((number) => number >= 1950 && number <= 2040 && Number.isInteger(number));
}

const DATE = /^(\d{4}-\d\d(-\d\d)?|\d{1,4}[/.]\d\d?[/.]\d{2,4}|\d\d?:\d\d(:[\d.]+)?)($|[T ]\d)/;

/** Whether a cell is a date or a time of day. */
export function isDate(cell: string): boolean {
  return DATE.test(cell);
}
