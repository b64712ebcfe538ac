/** The headings of a command's help, in their order. */
export const HEADINGS = [
  "Options",
  "Thresholds, costs and constraints",
  "Uncertain data",
  "Groups",
  "Reading the graph",
  "Settings of the published algorithms",
] as const;

export type Heading = typeof HEADINGS[number];

/** One option of a command. */
export interface Flag<T> {
  /** What the help calls its value, such as `FILE`. A switch has none. */
  readonly value?: string;
  readonly help: string;
  /** Where the help lists it. Without one, it is among the first. */
  readonly heading?: Heading;
  /** The values that a shell offers. A `FILE` or a `DIR` needs none, and `A,B,...` takes several. */
  readonly choices?: readonly string[];
  /** Joins the values of a flag that may be given again. */
  join?(earlier: T, later: T): T;
  /** Turns the value into a `T`, or throws an `InputError` that says what is expected. */
  parse(text: string): T;
}

/** Options by their names without the dashes. */
export type Flags = Record<string, Flag<unknown>>;

/** Some flags, which the help lists under a heading. */
export function under<F extends Flags>(heading: Heading, flags: F): F {
  const entries = Object.entries(flags).map(([name, flag]) => [name, { ...flag, heading }]);
  return Object.fromEntries(entries);
}

/** The parsed options; one that was not given is absent. */
export type FlagValues<F extends Flags> = { [Name in keyof F]?: ReturnType<F[Name]["parse"]> };

/** A subcommand: what its help says, what it accepts, and what it does. */
export interface Command<F extends Flags = Flags> {
  readonly name: string;
  /** One line for the list of commands. */
  readonly summary: string;
  /** A paragraph for the command's own help. */
  readonly description: string;
  /** The operands as the usage line shows them: `[GRAPH]` is optional, `DIR...` may repeat. */
  readonly operands: readonly string[];
  /** The values that a shell offers for them, in place of files. */
  readonly choices?: readonly string[];
  readonly flags: F;
  readonly examples: readonly string[];
  /** Returns the exit code. */
  run(operands: string[], flags: FlagValues<F>, commands: Commands): Promise<number>;
}

/** Commands by name. Each is loaded when it is needed, for a quick start. */
export type Commands = Readonly<Record<string, () => Promise<Command>>>;

export function loadAll(commands: Commands): Promise<Command[]> {
  return Promise.all(Object.values(commands).map((load) => load()));
}

/** The exit codes, besides 128 plus the number of a signal. */
export const EXIT = { success: 0, notValid: 1, badInput: 2, failure: 3 } as const;

/** Types `run` by the command's own flags. */
export function defineCommand<F extends Flags>(command: Command<F>): Command {
  return command;
}
