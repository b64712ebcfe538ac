import {
  assertEquals,
  assertGreater,
  assertMatch,
  assertNotMatch,
  assertStringIncludes,
  assertThrows,
} from "@std/assert";
import { InfeasibleError } from "../../lib/base/errors.ts";
import { Random } from "../../lib/base/random.ts";
import { contradictionIn } from "../../lib/bench/contradictions.ts";
import { DamagedRecordError, parseRecord } from "../../lib/bench/parse_record.ts";
import { subjectOf } from "../../lib/bench/plan.ts";
import { formatRecord } from "../../lib/bench/record.ts";
import { summarize } from "../../lib/bench/summary.ts";
import { FORMATS } from "../../lib/views/report/formats.ts";
import { generalInstance } from "../support/general.ts";
import { partialInstance } from "../support/objectives.ts";
import { importsOf, runsOf, subject } from "../support/runs.ts";
import { solveHere } from "../support/solo.ts";

Deno.test("a record that contradicts itself counts as damaged, and says how", () => {
  const [run] = runsOf("anneal", [3], { lowerBound: 3, cost: 3, active: 100 }), { instance } = run;
  assertEquals(parseRecord(formatRecord(run), "a").size, 3);
  const faults = {
    "beats its own lower bound of 5": { lowerBound: 5 },
    "cost is not its size": { cost: 4 },
    "than may be targets": { instance: { ...instance, forbidden: 98 } },
    "than are required": { instance: { ...instance, required: 4 } },
    "more than its budget": { instance: { ...instance, budget: 2 }, reward: 9 },
    "more active vertices": { active: 101 },
    "leaves vertices inactive": { active: 99 },
    "trace has a better set": { trace: [{ seconds: 1, size: 2 }] },
  };
  for (const [words, change] of Object.entries(faults)) {
    assertThrows(
      () => parseRecord(formatRecord({ ...run, ...change }), "a"),
      DamagedRecordError,
      words,
    );
  }
});

Deno.test("a set that beats another run's bound keeps both runs, and voids the bound and the record", () => {
  const jazz = subject("jazz", 198, 2742),
    honest = runsOf("anneal", [20, 21], { ...jazz, lowerBound: 5 });
  const runs = [...honest, ...importsOf("typed", [3], jazz)], summary = summarize(runs);
  for (const format of ["text", "markdown", "latex", "html", "pgfplots"] as const) {
    const text = FORMATS[format].write(summary).replace(/\s+/g, " ");
    assertMatch(
      text,
      /set of typed .*set1.txt.*at 3, beats the lower bound 5 of anneal \(run 1, seed 1000\)/,
    );
    assertNotMatch(text, /No set is smaller|Lower bound|Against the best published/);
  }
  assertMatch(FORMATS.markdown.write(summary, ["published"]), /\| jazz +\| +3 \|/);
  const [{ lowerBound, dispute, results }] = JSON.parse(FORMATS.json.write(summary)).networks;
  assertEquals([lowerBound, results.length], [null, 2]);
  assertStringIncludes(dispute, "typed");
  // Leaving either out of the tables settles nothing.
  assertEquals(summarize(runs, { algorithms: ["anneal"] }).networks[0].lowerBound, null);
  assertNotMatch(
    FORMATS.text.write(summarize(runs, { algorithms: ["typed"] })),
    /Against the best/,
  );
  assertEquals(summarize([...honest, ...importsOf("typed", [5], jazz)]).networks[0].lowerBound, 5);
});

Deno.test("no result of tss contradicts itself, under any costs and objective", async () => {
  const random = new Random(1), [blank] = runsOf("anneal", [0]);
  let solved = 0;
  for (let i = 0; i < 400; i++) {
    try {
      const instance = (i % 4 ? partialInstance : generalInstance)(random, 25);
      const result = await solveHere(instance, {
        algorithm: ["anneal", "brkga+rev", "mdg"][i % 3],
        iterations: 2,
      });
      assertEquals(
        contradictionIn({ ...blank, ...result, ...subjectOf("g", instance) }),
        undefined,
      );
      solved++;
    } catch (error) {
      if (!(error instanceof InfeasibleError)) throw error;
    }
  }
  assertGreater(solved, 250);
});
