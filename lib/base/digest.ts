import { createHash } from "node:crypto";

/** The SHA-256 of a text or of bytes, in hex. Seeds and file names derive from it, so it must never change. */
export function digest(text: string | Uint8Array): string {
  return createHash("sha256").update(text).digest("hex");
}
