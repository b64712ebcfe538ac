import config from "../../deno.json" with { type: "json" };

/**
 * The version of tss, as `deno.json` states it.
 *
 * ```ts
 * import { assertMatch } from "@std/assert";
 *
 * assertMatch(VERSION, /^\d+\.\d+\.\d+$/);
 * ```
 */
export const VERSION: string = config.version;
