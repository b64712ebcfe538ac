import { InputError } from "../errors.ts";
import { plural } from "../text.ts";
import { fieldOf, readSystemFile } from "./system_files.ts";

/**
 * `ulimit -v` and `-d` count memory that is reserved, used or not. V8 reserves 512 MiB for the code
 * of each thread, and under `-v` its stack and arenas count too. If it cannot, the process crashes.
 */
const ULIMITS = [
  { limit: "Max address space", used: "VmSize", perThread: 2 ** 30 },
  { limit: "Max data size", used: "VmData", perThread: 0.54 * 2 ** 30 },
] as const;

/** What `ulimit` leaves to this process: bytes, or threads once `bytes` more are taken. */
export function ulimitRoom(bytes = 0): { bytes: number; threads: number } {
  const limits = readSystemFile("/proc/self/limits");
  const room = { bytes: Infinity, threads: Infinity };
  for (const { limit, used, perThread } of ULIMITS) {
    const most = Number(fieldOf(limits, limit));
    if (Number.isNaN(most)) continue;
    const left = most - 1024 * Number(fieldOf(readSystemFile("/proc/self/status"), used) ?? 0);
    room.bytes = Math.min(room.bytes, left);
    room.threads = Math.min(room.threads, Math.max(0, Math.floor((left - bytes) / perThread)));
  }
  return room;
}

/** Refuses more threads than there is `room` for. */
export function checkThreadRoom(threads: number, room: number): void {
  if (threads <= room) return;
  throw new InputError(
    `ulimit -v or -d leaves room for ${plural(room, "thread")}, not ${threads}: ` +
      "each reserves 1 GiB of -v and 0.54 GiB of -d that it does not use",
  );
}

/** Waits a little for there to be room, as the threads of an earlier search may still be ending. */
export async function awaitThreadRoom(threads: number): Promise<void> {
  for (let tries = 0; tries < 100 && ulimitRoom().threads < threads; tries++) {
    await new Promise((resolve) => setTimeout(resolve, 20));
  }
}
