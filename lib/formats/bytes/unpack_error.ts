import { InputError } from "../../base/errors.ts";

/** A fault of an archive or a compressed stream. Nothing that came out of it can be trusted. */
export class UnpackError extends InputError {}

/** `what` is such as "gzip stream". */
export function cutShort(what: string): UnpackError {
  return new UnpackError(`the ${what} ends early; the file is cut short`);
}

export function damaged(what: string, cause: string): UnpackError {
  return new UnpackError(`the ${what} is damaged (${cause})`);
}
