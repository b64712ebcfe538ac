// Checks of the library's arguments, for callers whose types nobody has checked.
import { InputError } from "./errors.ts";
import { quote } from "./text.ts";

export function isObject(value: unknown): value is Record<PropertyKey, unknown> {
  return typeof value === "object" && value !== null;
}

export function isIterable(value: unknown): value is Iterable<unknown> {
  return isObject(value) && Symbol.iterator in value;
}

function describe(value: unknown): string {
  if (typeof value === "string") return `the string ${quote(value)}`;
  if (typeof value === "function") return "a function";
  if (!isObject(value)) return String(value);
  if (value instanceof Promise) return "a promise; await it";
  if (Array.isArray(value)) return `an array of length ${value.length}`;
  return "offsets" in value ? "a graph" : "graph" in value ? "an instance" : "a plain object";
}

/** Unless `holds`, says what `name` must be, and what its `value` is instead. */
export function expect(holds: boolean, name: string, expected: string, value: unknown): void {
  if (!holds) throw new InputError(`${name} must be ${expected}, not ${describe(value)}`);
}

/** Checks that the options are an object, and that each of these is absent or has its type. */
export function checkOptions<T extends object>(
  options: T,
  types: { readonly [Name in keyof T]?: "string" | "function" | "boolean" },
): void {
  expect(isObject(options), "the options", "an object", options);
  for (const [name, type] of Object.entries(types)) {
    const value = options[name as keyof T], actual: string = typeof value;
    expect(value === undefined || value === null || actual === type, name, `a ${type}`, value);
  }
}

/** The values that a numeric option may take. */
export interface Range {
  readonly least: number;
  readonly most: number;
  readonly whole: boolean;
}

/** Checks that a value is absent, or a number in a range. */
export function checkInRange(name: string, value: unknown, { least, most, whole }: Range): void {
  if (value === undefined) return;
  const isNumber = typeof value === "number" && (!whole || Number.isInteger(value));
  const expected = `a ${whole ? "whole " : ""}number from ${least} to ${most}`;
  expect(isNumber && value >= least && value <= most, name, expected, value);
}
