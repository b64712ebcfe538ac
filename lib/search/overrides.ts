import { InputError } from "../base/errors.ts";
import { isObject } from "../base/expect.ts";
import { suggest } from "../base/suggest.ts";
import { quote } from "../base/text.ts";

/** New values for some of an algorithm's tuning parameters, by a path such as `swaps.widening`. */
export type Overrides = Readonly<Record<string, unknown>>;

/** Whether `value` can stand in for `original`: it has the same type, and so have a list's items. */
function isSameKind(value: unknown, original: unknown): boolean {
  if (!Array.isArray(original)) return !isObject(value) && typeof value === typeof original;
  return Array.isArray(value) && value.length > 0 &&
    value.every((item) => isSameKind(item, original[0]));
}

/**
 * A copy of `parameters` with the overrides in it.
 *
 * @throws {InputError} If a path names no parameter, or a value has another type than the default.
 */
export function withOverrides<T extends object>(parameters: T, overrides: Overrides = {}): T {
  const copy = structuredClone(parameters);
  for (const [path, value] of Object.entries(overrides)) {
    const names = path.split(".");
    let group: unknown = copy;
    for (const [depth, name] of names.entries()) {
      if (!isObject(group) || !Object.hasOwn(group, name)) {
        const advice = isObject(group) ? `; ${suggest(name, Object.keys(group))}` : "";
        throw new InputError(`unknown parameter ${quote(path)}${advice}`);
      }
      if (depth < names.length - 1) group = group[name];
      else if (isSameKind(value, group[name])) group[name] = value;
      else throw new InputError(`${path} must be like ${JSON.stringify(group[name])}`);
    }
  }
  return copy;
}
