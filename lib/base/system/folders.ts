import { describeFailure, InputError } from "../errors.ts";
import { isFolder } from "./paths.ts";

/** A file or folder inside a folder. */
export interface Entry {
  readonly name: string;
  readonly path: string;
  readonly isFolder: boolean;
}

/** What a folder holds, in order of name, without what is hidden. */
function listFolder(folder: string): Entry[] {
  try {
    return [...Deno.readDirSync(folder)]
      .filter(({ name }) => !name.startsWith("."))
      .sort((a, b) => (a.name < b.name ? -1 : 1))
      .map(({ name, isDirectory, isSymlink }) => {
        const path = `${folder.replace(/\/+$/, "")}/${name}`;
        return { name, path, isFolder: isDirectory || (isSymlink && isFolder(path)) };
      });
  } catch (error) {
    throw new InputError(`cannot read the folder ${folder}: ${describeFailure(error)}`);
  }
}

/**
 * The files in and below a folder. It enters each folder once, and only if `enter` agrees. `warn`
 * hears of a folder below that cannot be read.
 */
export function filesBelow(
  top: string,
  warn: (line: string) => void,
  enter: (path: string) => boolean = () => true,
): Entry[] {
  const visited = new Set<string>();
  const visit = (folder: string): Entry[] => {
    const entries = listFolder(folder);
    const realPath = Deno.realPathSync(folder);
    if (visited.has(realPath)) return [];
    visited.add(realPath);
    return entries.flatMap((entry) => {
      if (!entry.isFolder) return [entry];
      try {
        return enter(entry.path) ? visit(entry.path) : [];
      } catch (error) {
        warn(describeFailure(error));
        return [];
      }
    });
  };
  return visit(top);
}
