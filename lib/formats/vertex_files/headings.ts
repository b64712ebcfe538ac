// What the columns of a file of vertices may be called, without letter case and punctuation.
import { plainName } from "../tables/column_names.ts";

const THRESHOLD = "(node|vertex|activation)?(thresholds?|thresh|thr|theta|θ|tau)(value)?";
export const PERCENT_HEADING = /percent(age)?|pct/;
/** Such as "share" or "threshold_pct". */
export const SHARE_HEADING = new RegExp(
  `^(${THRESHOLD})?(shares?|fractions?|proportion|${PERCENT_HEADING.source})(${THRESHOLD})?$`,
);

/** For each kind of value, the best first. That one rules out the other kinds. */
export const VALUE_HEADINGS = {
  threshold: [new RegExp(`^${THRESHOLD}$`), SHARE_HEADING],
  cost: [/^(node|vertex|target|seed)?costs?(in)?(usd|eur|gbp)?$/, /^(prices?|fees?)$/],
  reward: [/^(node|vertex)?rewards?$/, /^(benefits?|profits?|worth|revenues?|utility|prizes?)$/],
  acceptance: [/^acceptances?$/],
};

export type ValueNoun = keyof typeof VALUE_HEADINGS;

/** The kind of value that a heading names, if any. A share may be any kind. */
export function kindHeadedBy(heading: string): string | undefined {
  return Object.entries(VALUE_HEADINGS).find(([, patterns]) =>
    patterns.some((pattern) => pattern !== SHARE_HEADING && pattern.test(plainName(heading)))
  )?.[0];
}

/** For the columns that mark the members of a set. */
const MARK_HEADINGS = {
  targets:
    /^(is|in|initial)?(seed|target|selected|chosen|picked|infected|adopter|set)s?(set|nodes?)?$/,
  require: /^(is)?required?$/,
  forbid: /^(is)?forbid(den)?$/,
};

export type SetRole = keyof typeof MARK_HEADINGS;

/** The best first. */
export function markHeadings(role: SetRole): RegExp[] {
  return [
    /^targetset$/,
    MARK_HEADINGS[role],
    ...Object.values(MARK_HEADINGS),
    /^(is)?(active|flag|status)$/,
  ];
}
