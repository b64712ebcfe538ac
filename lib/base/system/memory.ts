import { InputError } from "../errors.ts";
import { cgroupRoom } from "./cgroups.ts";
import { ulimitRoom } from "./ulimits.ts";

/** Smaller requests are not worth the system calls. */
const SMALLEST_CHECKED = 2 ** 25;

function formatBytes(bytes: number): string {
  return bytes < 1e9 ? `${Math.round(bytes / 1e6)} MB` : `${(bytes / 1e9).toFixed(1)} GB`;
}

/** What the machine has free, and what cgroups and `ulimit` leave. Never asks for a permission. */
export function availableBytes(): number {
  if (Deno.permissions.querySync({ name: "sys" }).state !== "granted") return Infinity;
  const { available, free, swapFree } = Deno.systemMemoryInfo();
  // Only Linux reports what is available; elsewhere, free memory leaves out caches.
  const onMachine = Deno.build.os === "linux" ? (available || free) + swapFree : Infinity;
  return Math.max(0, Math.min(onMachine, cgroupRoom(Deno.memoryUsage().rss), ulimitRoom().bytes));
}

/** Whether {@linkcode checkMemory} would allow so much. */
export function fitsInMemory(bytes: number): boolean {
  return bytes < SMALLEST_CHECKED || bytes <= availableBytes();
}

/**
 * Refuses work that needs `bytes` more memory than the machine or its limits allow. Without the
 * `sys` permission it cannot know, and refuses nothing.
 *
 * @param what The subject of the message, such as "a population of 5,000".
 */
export function checkMemory(bytes: number, what: string): void {
  if (fitsInMemory(bytes)) return;
  throw new InputError(
    `not enough memory: ${what} needs about ${formatBytes(bytes)} more, ` +
      `and ${formatBytes(availableBytes())} is available`,
  );
}

type Scratch =
  | Float32Array<ArrayBuffer>
  | Int32Array<ArrayBuffer>
  | Uint8Array<ArrayBuffer>
  | Float64Array<ArrayBuffer>;

/** Frees an array now, where the garbage collector might wait. The array is empty afterwards. */
export function release(array: Scratch): void {
  array.buffer.transfer(0);
}

/** The same values in an array of another length. The old array is freed. */
export function resized<T extends Scratch>(array: T, length: number): T {
  checkMemory((length - array.length) * array.BYTES_PER_ELEMENT, "the graph");
  // A new array takes memory only where it is written to, which `transfer` does not promise.
  const copy = new (array.constructor as new (length: number) => T)(length);
  copy.set(array.subarray(0, length));
  release(array);
  return copy;
}
