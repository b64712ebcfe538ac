import type { Commands } from "../command.ts";

/** Every subcommand, in the order of the help. */
export const COMMANDS: Commands = {
  solve: async () => (await import("./solve.ts")).SOLVE,
  tradeoff: async () => (await import("./tradeoff.ts")).TRADEOFF,
  verify: async () => (await import("./verify.ts")).VERIFY,
  evaluate: async () => (await import("./evaluate.ts")).EVALUATE,
  bound: async () => (await import("./bound.ts")).BOUND,
  spread: async () => (await import("./spread.ts")).SPREAD,
  info: async () => (await import("./info.ts")).INFO,
  bench: async () => (await import("./bench.ts")).BENCH,
  import: async () => (await import("./import.ts")).IMPORT,
  report: async () => (await import("./report.ts")).REPORT,
  completions: async () => (await import("./completions.ts")).COMPLETIONS_COMMAND,
  man: async () => (await import("./man.ts")).MAN,
};
