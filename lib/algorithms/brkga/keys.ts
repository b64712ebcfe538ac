import type { Random } from "../../base/random.ts";
import { sharedArray } from "../../base/shared_array.ts";

/** A key is a 16-bit fixed-point number: `k` stands for `k / KEY_SCALE`. */
export const KEY_SCALE = 2 ** 16;

/** An individual's keys, and the same memory as words of two keys each. */
export interface Individual {
  readonly keys: Uint16Array;
  readonly words: Int32Array;
}

/** Shared memory for the keys of one individual. */
export function allocateKeys(vertexCount: number): Int32Array {
  return sharedArray(Int32Array, Math.ceil(vertexCount / 2));
}

export function individualOf(words: Int32Array): Individual {
  return { words, keys: new Uint16Array(words.buffer) };
}

/** Gives `child` each key of `elite` with probability `eliteBias`, and else that of `other`. */
export function crossover(
  child: Int32Array,
  elite: Int32Array,
  other: Int32Array,
  eliteBias: number,
  random: Random,
): void {
  // Each half of a random word holds a 15-bit draw. Adding the bias to it carries into bit 15 with
  // just that probability, so one word decides two keys without a branch.
  const biases = Math.imul(Math.round(eliteBias * 2 ** 15), 0x00010001);
  random.fill(child);
  for (let i = 0; i < child.length; i++) {
    const carries = (((child[i] & 0x7fff7fff) + biases) >>> 15) & 0x00010001;
    const otherKeys = other[i];
    child[i] = otherKeys ^ ((otherKeys ^ elite[i]) & Math.imul(carries, 0xffff));
  }
}
