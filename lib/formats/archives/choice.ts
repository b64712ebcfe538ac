import { InputError } from "../../base/errors.ts";
import { quote, quoteSome, shellWord } from "../../base/text.ts";
import { baseName, NOT_DATA } from "./member.ts";

/** How likely a member is the one to read. */
export const RATING = { no: 0, perhaps: 1, likely: 2 } as const;
export type Rating = (typeof RATING)[keyof typeof RATING];

/** Above every rating: the member that the user has named, by the end of its path or in full. */
const NAMED = { byEnd: 3, inFull: 4 };
/** So many are listed, and more are not looked for. */
const MOST_LISTED = 12;

function isData(path: string): boolean {
  return !NOT_DATA.test(baseName(path)) && !/(^|\/)(\.[^.]|__MACOSX\/)/.test(path);
}

/** Finds the member of an archive that is meant, as they come by. */
export class Choice {
  /** All members, and those with the highest rating so far. */
  readonly #seen: string[] = [];
  #best: string[] = [];
  #rating = -1;

  /** @param wish The member that the user has named. */
  constructor(readonly wish: string | undefined) {
    this.wish = wish?.replace(/^(\.?\/)+/, "");
  }

  /** Notes a member, and tells whether it has to be opened. */
  isWanted(path: string): boolean {
    if (isData(path)) this.#seen.push(path);
    return this.mayBeMeant(path);
  }

  /** Whether a member, or one inside it, may be meant. */
  mayBeMeant(path: string): boolean {
    const { wish } = this;
    if (wish === undefined) return isData(path);
    return this.ratingByName(path) !== undefined || this.wishInside(path) !== undefined ||
      (isData(path) && `/${path}`.includes(`/${wish}/`));
  }

  ratingByName(path: string): number | undefined {
    if (path === this.wish) return NAMED.inFull;
    return this.wish && path.endsWith(`/${this.wish}`) ? NAMED.byEnd : undefined;
  }

  /** What the user has named inside a member: `b` in `a`, for `a/b`. */
  wishInside(path: string): string | undefined {
    if (!path) return this.wish;
    const wish = `/${this.wish ?? ""}`, name = `/${baseName(path)}/`, start = wish.indexOf(name);
    const isOnTheWay = start >= 0 && `/${path}/`.endsWith(wish.slice(0, start + name.length));
    return isOnTheWay ? wish.slice(start + name.length) : undefined;
  }

  /** Takes a member into account, and tells whether it is better than all before it. */
  leads(path: string, rating: number): boolean {
    if (rating === this.#rating) this.#best.push(path);
    if (rating <= this.#rating) return false;
    [this.#best, this.#rating] = [[path], rating];
    return true;
  }

  get isHopeless(): boolean {
    return this.#rating >= RATING.likely && this.#best.length > MOST_LISTED;
  }

  /** Refuses unless one member leads. `what` is such as "a graph". Gives the note on the others. */
  settle(what: string, canBeNamed: boolean): string | undefined {
    const best = this.#best, seen = this.#seen;
    if (best.length === 1) {
      const others = seen.filter((path) => !`${best[0]}/`.startsWith(`${path}/`));
      return others.length > 0 && !this.wish ? `passed over ${quoteSome(others)}` : undefined;
    }
    const holdings = seen.length > 0 ? `it has ${quoteSome(seen)}` : "it has no data";
    if (this.wish !== undefined && best.length === 0) {
      throw new InputError(`no member is named ${quote(this.wish)}; ${holdings}`);
    }
    if (this.#rating <= RATING.no) throw new InputError(`no member holds ${what}; ${holdings}`);
    if (!canBeNamed || new Set(best).size === 1) {
      throw new InputError(
        `several members could hold ${what}: ${quoteSome(best)}; give one on its own`,
      );
    }
    const flags = best.slice(0, MOST_LISTED).map((path) => `--member ${shellWord(path)}`);
    const more = best.length > MOST_LISTED ? " or another" : "";
    throw new InputError(`several members could hold ${what}; pass ${flags.join(" or ")}${more}`);
  }
}
