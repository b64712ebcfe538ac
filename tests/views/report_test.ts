import {
  assert,
  assertEquals,
  assertFalse,
  assertMatch,
  assertNotMatch,
  assertStringIncludes,
} from "@std/assert";
import { parse } from "@std/csv";
import { wrap } from "../../lib/base/wrap.ts";
import { summarize } from "../../lib/bench/summary.ts";
import { courseOf, curveOf } from "../../lib/views/report/curves.ts";
import { FORMATS } from "../../lib/views/report/formats.ts";
import { runsOf, subject } from "../support/runs.ts";

const JAZZ = subject("jazz", 198, 2742);
const SUMMARY = summarize([
  ...runsOf("mdg+rev", [24], { ...JAZZ, budget: { time: null, iterations: null } }),
  ...runsOf("brkga", [24, 25, 26, 27], JAZZ),
  ...runsOf("fastbrkga+rev", [20, 21, 22, 23], JAZZ),
]);
const DOCUMENTS = ["text", "markdown", "latex", "html"] as const;
const { set: _set, scaling: _scaling, ...REPORTS } = FORMATS;

/** A report with each run of white space as one space. */
function report(format: keyof typeof FORMATS, summary = SUMMARY) {
  return FORMATS[format].write(summary).replace(/\s+/g, " ");
}

Deno.test("the text report marks the winners, and has the published figures beside ours", () => {
  assertStringIncludes(report("text"), "brkga 4 24 25.5 ± 1.3 2.50 0.029 ↑* 20 / 21.1");
  assertStringIncludes(report("text"), "fastbrkga+rev 4 20* 21.5 ± 1.3* 2.50 - 20 / 21.1");
  assertStringIncludes(report("text"), "mmas-learn - - - - - 20 / 20.0");
});

Deno.test("Markdown and LaTeX have the paper's tables, with the winners in bold", () => {
  assertStringIncludes(report("markdown"), "| jazz | 198 | 2,742 | 24 | 24 | **20** | 20 |");
  assertStringIncludes(report("markdown"), "| jazz | 24.0 | 25.5 ± 1.3 | **21.5 ± 1.3** |");
  assertStringIncludes(report("latex"), String.raw`jazz & too few & \textbf{0.029 $\uparrow$} \\`);
  assertStringIncludes(
    report("latex"),
    String.raw`\begin{tabular}{lrr} \toprule Network & mdg+rev & brkga \\`,
  );
  assertNotMatch(report("latex"), /[±↓↑–]/);
});

Deno.test("a document states the protocol and the credit, and no report a host or a path", () => {
  for (const format of DOCUMENTS) {
    for (
      const fact of ["10 s a run on 1 thread", "4 per algorithm", "tss 1.0.0", "Fast CPU", "Doerr"]
    ) {
      assertStringIncludes(report(format), fact, format);
    }
  }
  for (const { write } of Object.values(REPORTS)) assertFalse(write(SUMMARY).includes("secret"));
});

Deno.test("a document says so when settings or processors differ", () => {
  const [first] = runsOf("brkga", [5]);
  const mixed = summarize([
    first,
    ...runsOf("mmas", [4], { threads: 2, machine: { ...first.machine, cpu: "Slow CPU" } }),
  ]);
  for (const format of DOCUMENTS) {
    assertMatch(report(format, mixed), /different settings.*different CPU models/);
    assertNotMatch(report(format), /different/);
    assertNotMatch(report(format, mixed), /Doerr/);
  }
});

Deno.test("a document says so when runs had no time for an iteration", () => {
  const summary = summarize(runsOf("anneal", [5, 6], { iterations: 0, stoppedBy: "time" }));
  for (const format of DOCUMENTS) {
    assertStringIncludes(report(format, summary), "first iteration in 2 runs of anneal");
    assertNotMatch(report(format), /first iteration/);
  }
});

Deno.test("CSV and JSON have the unrounded figures, and keep published ones apart", () => {
  const [header, ...rows] = parse(FORMATS.csv.write(SUMMARY));
  const fields = (algorithm: string, ...names: string[]) =>
    names.map((name) => rows.find((row) => row.includes(algorithm))![header.indexOf(name)]);
  assertEquals(fields("brkga", "runs", "mean", "deviation", "publishedMean"), [
    "4",
    "25.5",
    `${Math.sqrt(5 / 3)}`,
    "21.1",
  ]);
  assertEquals(fields("mmas", "runs", "best", "publishedBest"), ["0", "", "20"]);
  const { formatVersion, networks: [{ results, published }] } = JSON.parse(
    FORMATS.json.write(SUMMARY),
  );
  assertEquals([formatVersion, results[1].sizes, published.network], [1, [24, 25, 26, 27], "Jazz"]);
});

Deno.test("a graph's name stays text in every format", () => {
  const name = "=[a_b] <script>|*x*\\input{y}%\x1b[2J\n";
  const summary = summarize(runsOf("brkga", [5, 6], subject(name)));
  for (const format of ["text", "markdown", "latex", "json", "html", "svg"] as const) {
    assertFalse(report(format, summary).includes("\x1b"), format);
  }
  assertFalse(
    report("html", summary).includes("<script") || report("svg", summary).includes("<script"),
  );
  assertStringIncludes(
    report("markdown", summary),
    String.raw`=\[a_b\] \<script\>\|\*x\*\\input{y}%`,
  );
  assertStringIncludes(
    report("latex", summary),
    String.raw`\textbar{}{*}x{*}\textbackslash{}input\{y\}\%`,
  );
  assert(parse(FORMATS.csv.write(summary))[1][0].startsWith("'="));
});

Deno.test("the HTML report has two plots a network, one of them in two sizes, and refers to nothing outside", () => {
  const html = report("html", summarize([...runsOf("brkga", [5]), ...runsOf("brkga", [6], JAZZ)]));
  assertEquals(html.match(/<svg/g)!.length, 6);
  assertNotMatch(html, /src=|href="[^#]|url\([^#]|<script/);
  for (const [, anchor] of html.matchAll(/href="#([^"]+)"/g)) {
    assertStringIncludes(html, `id="${anchor}"`);
  }
});

Deno.test("empty sets, instant runs and missing traces still give finite figures", () => {
  const instant = { searchSeconds: 0, bestSeconds: 0, trace: [] };
  const summary = summarize([...runsOf("brkga", [0, 0], instant), ...runsOf("mmas", [0])]);
  for (const { write } of Object.values(REPORTS)) {
    assertNotMatch(write(summary), /NaN|Infinity|undefined/);
  }
});

Deno.test("a long LaTeX table is continued in another float", () => {
  const runs = Array.from({ length: 40 }, (_, i) => runsOf("brkga", [5], subject(`g${i}`))).flat();
  assertMatch(
    report("latex", summarize(runs)),
    /g35 &[^g]*bottomrule.*Smallest set, continued.*g36 &/,
  );
});

Deno.test("a curve has the median and the range of the best sizes so far", () => {
  const steps = curveOf(runsOf("brkga", [10, 12, 20]).map((run) => courseOf(run)));
  assertEquals(
    steps.map((
      { seconds, lowest, median, highest },
    ) => [Math.floor(seconds), lowest, median, highest]),
    [[0, 15, 17, 25], [1, 10, 17, 25], [2, 10, 12, 25], [3, 10, 12, 20], [10, 10, 12, 20]],
  );
});

Deno.test("wrapping fills lines and cuts no word", () => {
  assertEquals(wrap("a bb  ccc\nd unbreakable e f", 5), ["a bb", "ccc d", "unbreakable", "e f"]);
});
