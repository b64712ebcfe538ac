// How precise a reported expectation is by default. A search for a coverage allows for that.

/** By default, half of the 95% interval is at most this share of the mean. */
export const PRECISION = 0.005;
/** Fewer could miss rare outcomes, and say little about the fifth percentile. */
export const USUAL_SCENARIOS = 1000;
