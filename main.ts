import { COMMANDS } from "./lib/cli/commands/table.ts";
import { run } from "./lib/cli/run.ts";

if (import.meta.main) Deno.exit(await run(COMMANDS, Deno.args));
