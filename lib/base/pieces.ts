// V8 holds no string of more than about 500 MB, so text that grows with the graph comes in pieces.
import { InputError } from "./errors.ts";

/** A text, whole or in pieces. */
export type Pieces = string | Iterable<string>;

/** The longest text that has to be one string, in characters. */
export const LONGEST_TEXT = 500_000_000;

const ITEMS_PER_BATCH = 10_000;

export function piecesOf(text: Pieces): Iterable<string> {
  return typeof text === "string" ? [text] : text;
}

/** Items in batches, each of which makes a piece of a handy size. */
export function* inBatches<T>(items: Iterable<T>): Generator<T[]> {
  let batch: T[] = [];
  for (const item of items) {
    if (batch.push(item) < ITEMS_PER_BATCH) continue;
    yield batch;
    batch = [];
  }
  if (batch.length > 0) yield batch;
}

/** One string of all pieces. `what` names it in the error if it is too long. */
export function joinPieces(pieces: Iterable<string>, what: string): string {
  let text = "";
  for (const piece of pieces) text = appendPiece(text, piece, what);
  return text;
}

/** One step of {@linkcode joinPieces}. */
export function appendPiece(text: string, piece: string, what: string): string {
  if (text.length + piece.length <= LONGEST_TEXT) return text + piece;
  throw new InputError(`${what} is longer than ${LONGEST_TEXT / 1e6} MB, the limit`);
}
