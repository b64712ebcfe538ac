// The two promises: what a release stored still opens, and what it offered is still there.
import { assert, assertEquals, assertStringIncludes } from "@std/assert";
import { parseArguments } from "../../lib/cli/arguments.ts";
import { COMMANDS } from "../../lib/cli/commands/table.ts";
import * as library from "../../lib/mod.ts";
import { asJson, EXACT, TYPED } from "../released/calls.ts";
import { projectPath, systemTest, tss } from "../support/system.ts";

const RELEASES = ["337a899", "05460c9"];

const stored = (name: string) => projectPath(`tests/released/${name}`);
const readJson = (name: string) => JSON.parse(Deno.readTextFileSync(stored(name)));
const KARATE = projectPath("fixtures/karate.txt");
const MISERABLES = projectPath("fixtures/les_miserables.csv");
const PEOPLE = stored("05460c9/people.csv");

/** The instance of a record or a certificate, by the first word of its file's name. */
const INSTANCES: Record<string, string[]> = {
  plain: [KARATE],
  constrained: [
    MISERABLES,
    "--threshold=fraction:0.6",
    `--thresholds=${stored("337a899/thresholds.csv")}`,
    `--require=${stored("337a899/require.txt")}`,
    `--forbid=${stored("337a899/forbid.txt")}`,
  ],
  costs: [
    MISERABLES,
    "--weighted",
    "--threshold=fraction:0.7",
    `--thresholds=${PEOPLE}`,
    "--cost=degree",
    `--costs=${PEOPLE}`,
    `--require=${stored("05460c9/require.txt")}`,
    `--forbid=${stored("337a899/forbid.txt")}`,
  ],
  directed: [KARATE, "--directed"],
  budget: [MISERABLES, "--budget=6.5", `--costs=${PEOPLE}`, `--rewards=${PEOPLE}`],
  coverage: [MISERABLES, "--coverage=80%", "--deadline=3"],
};

/** Each folder of records, with one of its graphs and the record of that graph's best set. */
const FOLDERS = {
  "337a899": ["les_miserables", "constrained.run.json"],
  "05460c9/version1": ["karate", "plain.anneal.1.run.json"],
  "05460c9/version2": ["les_miserables", "costs.anneal.1.run.json"],
  "05460c9/version3": ["37f7d517d6704d7f", "budget.anneal.1.run.json"],
  "05460c9/version4": ["karate", "plain.other.1.run.json"],
};

function missing(wanted: string, offered: string[]) {
  return wanted.split(" ").filter((word) => word && !offered.includes(word));
}

const typeOf = (leaf: unknown) => leaf === null ? "null" : typeof leaf;

/** Each leaf of a JSON value, as its path and what `describe` makes of it. */
function leaves(value: unknown, describe: (leaf: unknown) => string, path = ""): string[] {
  if (value === null || typeof value !== "object") return [`${path}:${describe(value)}`];
  return Object.entries(value).flatMap(([name, inner]) =>
    leaves(inner, describe, Array.isArray(value) ? `${path}[]` : path ? `${path}.${name}` : name)
  );
}

/** A JSON value without the fields that `released` does not have yet. */
function withoutAdditions(value: unknown, released: unknown): unknown {
  if (!(value instanceof Object && released instanceof Object)) return value;
  const old = released as Record<string, unknown>;
  if (Array.isArray(value)) return value.map((item, i) => withoutAdditions(item, old[i]));
  const kept = Object.entries(value).filter(([name]) => name in old);
  return Object.fromEntries(
    kept.map(([name, inner]) => [name, withoutAdditions(inner, old[name])]),
  );
}

const outcomes = new Map<string, ReturnType<typeof tss>>();

/** Runs a command line of an `interface.json`, once for all releases. */
function run(command: string) {
  const operands: Record<string, string> = {
    GRAPH: KARATE,
    SET: "-",
    RESULTS: stored("337a899"),
  };
  if (!outcomes.has(command)) {
    outcomes.set(command, tss(command.split(" ").map((word) => operands[word] ?? word), "1\n34\n"));
  }
  return outcomes.get(command)!;
}

for (const [folder, [graph, best]] of Object.entries(FOLDERS)) {
  systemTest(`${folder}: the records and certificates still hold for their instances`, async () => {
    const files = Array.from(Deno.readDirSync(stored(folder)), ({ name }) => name);
    const records = files.filter((name) => name.endsWith(".run.json"));
    assert(records.length > 0);
    for (const file of records) {
      const [name] = file.split(".");
      const certificate = `${folder}/${name}.certificate.json`;
      const hasProof = files.includes(`${name}.certificate.json`);
      const proof = hasProof ? ["--certificate", stored(certificate)] : [];
      const { stdout } = await tss(
        ["verify", ...INSTANCES[name], stored(`${folder}/${file}`), ...proof, "--json"],
      );
      const { valid, size, cost, reward, lowerBound } = JSON.parse(stdout);
      const record = readJson(`${folder}/${file}`);
      assertEquals([valid, size, cost, reward, lowerBound], [
        true,
        record.size,
        record.cost ?? record.size,
        record.reward ?? record.graph.vertices,
        hasProof ? readJson(certificate).lowerBound : null,
      ], file);
    }
  });

  systemTest(`${folder}: the records give every figure of the report, and their sets`, async () => {
    const { stdout, stderr } = await tss(["report", stored(folder), "--format=json"]);
    const now = leaves(JSON.parse(stdout), String);
    const released = leaves(readJson(`${folder}/report.json`), String);
    assertEquals(released.filter((leaf) => !now.includes(leaf)), []);
    assertEquals(stderr, "");
    assertEquals(
      (await tss(["report", stored(folder), "--graph", graph, "--format=set"])).stdout,
      library.formatVertexSet(readJson(`${folder}/${best}`).targetSet),
    );
  });
}

/** The choices of a release, by command and flag. The first release has a field for each list. */
function choicesOf(release: string): Record<string, string> {
  const { choices, algorithms, formats, reportFormats } = readJson(`${release}/interface.json`);
  return choices ??
    {
      "solve --algorithm": algorithms,
      "solve --format": formats,
      "report --format": reportFormats,
    };
}

for (const release of RELEASES) {
  const promised = (part: string) =>
    Object.entries<string>(readJson(`${release}/interface.json`)[part]);

  systemTest(`${release}: every command has its flags and choices`, async () => {
    const help = async (command: string) => (await run(`${command} --help`)).stdout;
    for (const [command, flags] of promised("flags")) {
      assertStringIncludes(await help(command), `tss ${command} `);
      const offered = [...(await help(command)).matchAll(/^ {2}(--[\w-]+)( \S)?/gm)]
        .map(([, flag, value]) => value ? `${flag}=` : flag);
      assertEquals(missing(flags, offered), [], command);
    }
    for (const [place, choices] of Object.entries(choicesOf(release))) {
      const [name, flag] = place.split(" ");
      const command = await COMMANDS[name]();
      assertEquals(missing(choices, (await help(name)).split(/[^\w+-]+/)), [], place);
      for (const choice of choices.split(" ")) {
        // This throws for a value that the flag does not take.
        parseArguments(command, flag ? [...command.operands, flag, choice] : [choice]);
      }
    }
  });

  systemTest(
    `${release}: every JSON field has its type, and every CSV column its place`,
    async () => {
      for (const [command, fields] of promised("json")) {
        const output = JSON.parse((await run(command)).stdout);
        assertEquals(missing(fields, leaves(output, typeOf)), [], command);
      }
      for (const [command, columns] of promised("csv")) {
        const { stdout, stderr } = await run(command);
        assertStringIncludes(`\n${stdout}${stderr}`, `\n${columns}`);
      }
    },
  );

  systemTest(`${release}: every export is there`, () => {
    const { exports, types } = readJson(`${release}/interface.json`);
    assertEquals(missing(exports, Object.keys(library)), []);
    const source = Deno.readTextFileSync(projectPath("lib/mod.ts"));
    assertEquals(missing(types, source.slice(source.indexOf("\nexport")).split(/\W+/)), []);
  });

  systemTest(
    `${release}: the library's options work, and its objects have their fields`,
    async () => {
      const { exact, typed } = readJson(`${release}/library.json`);
      for (const [name, released] of Object.entries(exact)) {
        assertEquals(withoutAdditions(asJson(await EXACT[name]()), released), released, name);
      }
      for (const [name, fields] of Object.entries<string>(typed)) {
        assertEquals(missing(fields, leaves(await TYPED[name](), typeOf)), [], name);
      }
    },
  );
}
