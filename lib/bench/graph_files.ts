import { isStream } from "../base/system/files.ts";
import { filesBelow } from "../base/system/folders.ts";
import { identityOf } from "../base/system/paths.ts";
import { RECORD_SUFFIX } from "./store.ts";

/** What lies beside graphs in a data set: its documents, pictures, scripts and logs. */
const NOT_A_GRAPH = new RegExp(
  String.raw`^(readme|licen[cs]e|copying|citation|citing|changelog)\b|~$|` +
    String
      .raw`\.(md|rst|html?|pdf|tex|bib|png|jpe?g|svg|sh|sbatch|py|ipynb|log)$|^(slurm-.*|nohup)\.out$`,
  "i",
);

/** The files in and below a folder that should be graphs. `others` are paths known not to be. */
export function graphFilesIn(
  folder: string,
  others: readonly string[],
  warn: (line: string) => void,
): string[] {
  const identities = others.map(identityOf).filter(Boolean);
  const isOther = (path: string): boolean => identities.includes(identityOf(path));
  return filesBelow(folder, warn, (path) => !isOther(path))
    .filter(({ name }) => !NOT_A_GRAPH.test(name) && !name.endsWith(RECORD_SUFFIX))
    .map(({ path }) => path).filter((path) => !isOther(path) && !isStream(path));
}

/** What a report calls the graph in a file: `data/CA-GrQc.txt.gz` holds `CA-GrQc`. */
export function graphName(path: string): string {
  const file = path.slice(path.lastIndexOf("/") + 1);
  return file.replace(/(?<=.)\.gz$/i, "").replace(/(?<=.)\.[a-z][a-z\d]{0,7}$/i, "");
}
