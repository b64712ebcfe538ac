import type { Chunks } from "../bytes/source.ts";

/** A file in an archive, or a sheet in a workbook. It has to be read before the next is asked for. */
export interface Member {
  readonly name: string;
  /** What it is known to unpack to, in bytes. */
  readonly size?: number;
  /** Whether it is a sheet, which comes as CSV. */
  readonly isSheet?: boolean;
  readonly isHidden?: boolean;
  open(): Chunks;
}

/** What lies beside graphs in a data set: its documents, pictures, scripts and logs. */
export const NOT_DATA = new RegExp(
  String.raw`^(readme|licen[cs]e|copying|citation|citing|changelog)\b|~$|` +
    String
      .raw`\.(md|rst|html?|pdf|tex|bib|png|jpe?g|svg|sh|sbatch|py|ipynb|log)$|^(slurm-.*|nohup)\.out$`,
  "i",
);

/** The last part of a path. */
export function baseName(path: string): string {
  return path.slice(path.lastIndexOf("/") + 1);
}

/** What comes before that: a folder with its closing slash, or nothing. */
export function folderOf(path: string): string {
  return path.slice(0, path.lastIndexOf("/") + 1);
}

/** A file's name without the endings of compression and archives: `a.mtx` for `a.mtx.tar.gz`. */
export function unpackedName(name: string): string {
  return name.replace(/(?<=.)(\.(gz|bz2|zstd?|zip|tar|tgz|tbz2?|tzst)){1,4}$/i, "");
}
