import { randomSeeded } from "@std/random";

/** A bijection on 32-bit words in which every input bit affects every output bit (MurmurHash3). */
export function mix(word: number): number {
  word = Math.imul(word ^ (word >>> 16), 0x85ebca6b);
  word = Math.imul(word ^ (word >>> 13), 0xc2b2ae35);
  return word ^ (word >>> 16);
}

/** The logarithms of the numbers from 1 to 2, in 2^`LOG_BITS` steps. */
const LOG_BITS = 11;
const LOGS = new Float64Array(2 ** LOG_BITS + 1).map((_, i) => Math.log1p(i / 2 ** LOG_BITS));

function scramble(word: number): number {
  const scaled = Math.imul(word, 5);
  return Math.imul((scaled << 7) | (scaled >>> 25), 9);
}

/**
 * The generator of the hot loops: xoshiro128** (Blackman and Vigna), seeded by `randomSeeded`,
 * which is itself too slow for them. A seed has many independent streams, named by two numbers.
 */
export class Random {
  readonly #root: Int32Array;
  readonly #state = new Int32Array(4);

  constructor(seed: number, stream = 0) {
    const draw = randomSeeded(BigInt(seed));
    this.#root = Int32Array.from(this.#state, () => draw() * 2 ** 32);
    this.jumpTo(stream, 0);
  }

  /** Moves to the start of a stream, whatever was drawn before. */
  jumpTo(stream: number, substream: number): void {
    for (let i = 0; i < 4; i++) this.#state[i] = mix(mix(this.#root[i] + stream) + substream);
  }

  /** 32 random bits, as a signed integer. */
  word(): number {
    const state = this.#state;
    const a = state[0], b = state[1], c = state[2] ^ a, d = state[3] ^ b;
    state[0] = a ^ d;
    state[1] = b ^ c;
    state[2] = c ^ (b << 9);
    state[3] = (d << 11) | (d >>> 21);
    return scramble(b);
  }

  /** Fills `words` with the draws that `word` would give, with the state kept in registers. */
  fill(words: Int32Array): void {
    const state = this.#state;
    let a = state[0], b = state[1], c = state[2], d = state[3];
    for (let i = 0; i < words.length; i++) {
      words[i] = scramble(b);
      const shifted = b << 9;
      c ^= a;
      d ^= b;
      b ^= c;
      a ^= d;
      c ^= shifted;
      d = (d << 11) | (d >>> 21);
    }
    state.set([a, b, c, d]);
  }

  /** Uniform in the open interval (0, 1). */
  fraction(): number {
    return ((this.word() >>> 0) + 0.5) / 2 ** 32;
  }

  /** Exponential with mean 1. It is `-Math.log(fraction())` to within 1e-7, and several times faster. */
  exponential(): number {
    const word = this.word() | 1;
    const zeroes = Math.clz32(word);
    // What follows the leading 1: the step of the table, and then the place within that step.
    const rest = word << zeroes << 1;
    const step = rest >>> (32 - LOG_BITS);
    const part = (rest << LOG_BITS >>> 1) * 2 ** -31;
    return (zeroes + 1) * Math.LN2 - LOGS[step] - part * (LOGS[step + 1] - LOGS[step]);
  }

  /** True with chance 1/2. */
  coin(): boolean {
    return this.word() < 0;
  }

  /** Uniform in `0..limit-1`. */
  below(limit: number): number {
    return (this.fraction() * limit) | 0;
  }

  /** Puts the items in a uniformly random order. */
  shuffle(items: Int32Array | number[]): void {
    for (let i = items.length - 1; i > 0; i--) {
      const j = this.below(i + 1), item = items[i];
      items[i] = items[j];
      items[j] = item;
    }
  }
}
