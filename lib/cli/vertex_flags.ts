// The flags that name files of vertices.
import { SET_NAMES, VALUE_NAMES, VERTEX_SETS, VERTEX_VALUES } from "../model/vertex_attributes.ts";
import type { Flag, FlagValues } from "./command.ts";
import { textFlag } from "./flag_types.ts";

function flagsFor<Name extends string>(
  names: Name[],
  help: (name: Name) => string,
): Record<Name, Flag<string>> {
  const entries = names.map((name) => [name, textFlag("FILE", help(name))]);
  return Object.fromEntries(entries);
}

export const VERTEX_FLAGS = {
  ...flagsFor(VALUE_NAMES, (name) => {
    const { columns, fallback } = VERTEX_VALUES[name];
    return `rows of label and ${columns}; other vertices ${fallback.many}`;
  }),
  ...flagsFor(SET_NAMES, (name) => `vertices that ${VERTEX_SETS[name].meaning}`),
};

/** The files that these flags and `--vertices` name. */
export function vertexFiles(
  flags: FlagValues<typeof VERTEX_FLAGS> & { vertices?: string },
): string[] {
  return [...VALUE_NAMES, ...SET_NAMES, "vertices" as const].flatMap((name) => flags[name] ?? []);
}
