import { InputError } from "../../base/errors.ts";
import { sum } from "../../base/statistics.ts";
import { printable, quote } from "../../base/text.ts";
import { checkSource, chunksOf, isFile, nameOf, peek, type Source } from "../bytes/source.ts";
import { UnpackError } from "../bytes/unpack_error.ts";
import { LineError } from "../text/line_error.ts";
import { Notes } from "../text/notes.ts";
import { openText, type TextInput } from "../text/text_input.ts";
import { Choice, RATING, type Rating } from "./choice.ts";
import { type PlainFile, Unpacker } from "./unpack.ts";

/** What is to be read from an input, which may be an archive with more in it. */
export interface TextReader<T> {
  /** Such as "a graph". */
  readonly what: string;
  /** The member that the user has named. It is null where there is no way to name one. */
  readonly member: string | undefined | null;
  read(input: TextInput): Promise<T>;
  /** Looks at the sample of a member. Without this, one is likely if its sample can be read. */
  rate?(input: TextInput): Promise<Rating>;
  /** Whether to keep a copy of a member that is not chosen. */
  keeps?(path: string, isSheet?: boolean): boolean;
}

/** A member that the reader `keeps`. */
export interface KeptMember {
  readonly path: string;
  readonly bytes: Uint8Array;
}

/** What was read, from which member, and the other members that were kept. */
interface Chosen<T> extends Noted<T> {
  readonly path: string;
  readonly kept: readonly KeptMember[];
}

/** The members that are kept take at most this together. */
const MOST_KEPT_BYTES = 2 ** 26;
/** A hidden sheet that likely holds the data ties with a visible one that perhaps does. */
const HIDDEN_FACTOR = RATING.perhaps / RATING.likely;

/** What was read, and what is worth saying about it. */
export interface Noted<T> {
  readonly value: T;
  readonly notes: string[];
}

/** What was read, after its notes have gone to `onNote`. */
export async function reported<T>(
  reading: Promise<Noted<T>>,
  onNote?: (note: string) => void,
): Promise<T> {
  const { value, notes } = await reading;
  for (const note of notes) onNote?.(note);
  return value;
}

/** A fault in a member, which counts only if that member is chosen. */
class MemberError extends InputError {
  constructor(readonly path: string, override readonly cause: InputError) {
    super(cause.message);
  }
}

async function caught<T>(path: string, work: Promise<T>): Promise<T | MemberError> {
  try {
    return await work;
  } catch (error) {
    if (error instanceof UnpackError || !(error instanceof InputError)) throw error;
    return new MemberError(path, error);
  }
}

function open(
  { path, layers, isSheet, chunks }: PlainFile,
  name: string,
  choice: Choice,
): Promise<TextInput> {
  const notes = new Notes();
  if (layers.length > 0) notes.add(`unpacked ${[...new Set(layers)].join(" and ")}`);
  if (path) notes.add(`read the ${isSheet ? "sheet" : "member"} ${quote(path)}`);
  const origin = {
    fileName: path || name,
    isMember: path !== "",
    member: choice.wishInside(path),
    isConverted: isSheet,
  };
  return openText(chunks, notes, origin);
}

/** A pipe cannot go back, so each member that leads is read, in case that no better one follows. */
async function readBest<T>(
  files: AsyncIterable<PlainFile>,
  name: string,
  reader: TextReader<T>,
  choice: Choice,
): Promise<Chosen<T>> {
  const read = async (input: TextInput): Promise<Noted<T>> => ({
    value: await reader.read(input),
    notes: input.notes.list(),
  });
  const rate = async (input: TextInput | MemberError): Promise<Rating> => {
    if (input instanceof MemberError) return RATING.perhaps;
    return reader.rate?.(input) ?? (await input.fault(reader.read) ? RATING.no : RATING.likely);
  };
  let best: Noted<T> | MemberError | undefined, bestPath = "";
  const kept: KeptMember[] = [];
  const openKeeping = async (file: PlainFile): Promise<TextInput> => {
    if (!reader.keeps?.(file.path, file.isSheet)) return await open(file, name, choice);
    const room = MOST_KEPT_BYTES - sum(kept.map(({ bytes }) => bytes.length));
    const [bytes, chunks] = await peek(file.chunks, room);
    if (bytes.length < room) kept.push({ path: file.path, bytes });
    return await open({ ...file, chunks }, name, choice);
  };
  for await (const file of files) {
    const { path, isHidden } = file;
    if (!path) return { ...await read(await open(file, name, choice)), path, kept };
    const input = await caught(path, openKeeping(file));
    if (!choice.mayBeMeant(path)) continue;
    const rating = choice.ratingByName(path) ?? await rate(input) * (isHidden ? HIDDEN_FACTOR : 1);
    if (choice.leads(path, rating)) {
      best = input instanceof MemberError ? input : await caught(path, read(input));
      bestPath = path;
    }
    if (choice.isHopeless) break;
  }
  const note = choice.settle(reader.what, reader.member !== null);
  if (best instanceof MemberError) throw best;
  if (note) best!.notes.push(note);
  return { ...best!, path: bestPath, kept: kept.filter(({ path }) => path !== bestPath) };
}

/** What messages call a member of an input, or with an empty path the input itself. */
export function memberTitle(name: string, path: string): string {
  return path ? `${name} (${path})` : name;
}

function placeOf(error: InputError, name: string): string {
  if (error instanceof MemberError) return placeOf(error.cause, memberTitle(name, error.path));
  return error instanceof LineError ? `${name}:${error.line}` : name;
}

/** Opens a source, lends its text to a reader, and closes it. Each failure gets the name and the line. */
export async function withText<T>(
  source: Source,
  givenName: string | undefined,
  reader: TextReader<T>,
): Promise<Chosen<T>> {
  checkSource(source);
  const name = givenName ?? nameOf(source), bytes = chunksOf(source);
  try {
    const choice = new Choice(reader.member ?? undefined);
    const isWanted = (path: string): boolean => choice.isWanted(path) || !!reader.keeps?.(path);
    const unpacker = new Unpacker(isFile(source) ? nameOf(source) : undefined, isWanted);
    return await readBest(unpacker.files(bytes), name, reader, choice);
  } catch (error) {
    if (error instanceof RangeError && /allocation failed/i.test(error.message)) {
      throw new InputError(printable(`${name}: not enough memory to read it`));
    }
    if (!(error instanceof InputError)) throw error;
    throw new InputError(printable(`${placeOf(error, name)}: ${error.message}`));
  } finally {
    // A read from a pipe may still be waiting, and a failure should not wait with it.
    const closing = bytes.return?.().catch(() => {});
    if (isFile(source)) await closing;
  }
}
