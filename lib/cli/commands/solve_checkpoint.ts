import { InputError } from "../../base/errors.ts";
import { isStream, writeWhole } from "../../base/system/files.ts";
import { vertexSetPieces } from "../../formats/vertex_files/vertex_set.ts";
import type { Progress } from "../../solver/result.ts";
import { note } from "../terminal.ts";

/** The least time between two saves. */
const SAVE_MILLISECONDS = 1000;
/** On a huge graph a save is slow, and the pause after it is this many times as long. */
const PAUSE_PER_SAVE = 5;

/** Keeps the best set of a running search in the file of `--output`. A stream has to wait. */
export class Checkpoint {
  readonly #path: string | undefined;
  #saved: Progress | undefined;
  #nextSave = 0;
  #warned = false;

  constructor(path: string | undefined) {
    this.#path = path && !isStream(path) ? path : undefined;
  }

  /** Saves the best set if it is new and a save is due. A failure does not end the search. */
  update(progress: Progress): void {
    const began = performance.now();
    const isNew = progress.cost !== this.#saved?.cost || progress.reward !== this.#saved.reward;
    if (!this.#path || !isNew || began < this.#nextSave) return;
    try {
      writeWhole(this.#path, vertexSetPieces(progress.targetSet()));
      this.#saved = progress;
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
      if (!this.#warned) note(`tss: ${error.message}; the search goes on`);
      this.#warned = true;
    }
    const ended = performance.now();
    this.#nextSave = ended + Math.max(SAVE_MILLISECONDS, PAUSE_PER_SAVE * (ended - began));
  }
}
