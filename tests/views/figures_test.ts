import {
  assert,
  assertEquals,
  assertMatch,
  assertNotMatch,
  assertStringIncludes,
  assertThrows,
} from "@std/assert";
import { InputError } from "../../lib/base/errors.ts";
import { summarize } from "../../lib/bench/summary.ts";
import { convergenceOf } from "../../lib/views/report/convergence.ts";
import { FORMATS } from "../../lib/views/report/formats.ts";
import { lookOf } from "../../lib/views/report/looks.ts";
import { TABLE_NAMES, tablesOf } from "../../lib/views/report/overview_tables.ts";
import { importsOf, runsOf, subject } from "../support/runs.ts";
import { canRun, shellTest } from "../support/shell.ts";

const JAZZ = subject("jazz", 198, 2742), UNTIMED = { budget: { time: null, iterations: null } };
const SUMMARY = summarize([
  ...runsOf("fastbrkga+rev", [20, 21, 22, 23], JAZZ),
  ...importsOf("mine", [24, 25, 26, 27], { ...JAZZ, budget: { time: 60, iterations: null } }),
  ...runsOf("fastbrkga+rev", [7]),
]);

Deno.test("imported runs are in every table and test, are marked, and rename nothing", () => {
  assertEquals(SUMMARY.labels, ["fastbrkga+rev", "mine (imported)"]);
  const markdown = FORMATS.markdown.write(SUMMARY).replace(/[\s\u00a0]+/g, " ");
  for (const row of ["| jazz | **0.029 ↑** |", "| jazz | 2.50 | ≤ 60 |", "had another limit"]) {
    assertStringIncludes(markdown, row);
  }
  for (const table of tablesOf(SUMMARY, ["ranking", "best", "mean", "significance", "time"])) {
    assertStringIncludes(JSON.stringify(table), "mine (imported)");
  }
  assertMatch(
    FORMATS.csv.write(SUMMARY),
    /,imported,disputed,.*?\r\n.*,false,false,*\r\n.*,mine,4,24,[^\n]*,true,false,*mann-whitney,false\r\n/s,
  );
});

Deno.test("an import at the paper's time shows that limit in seconds", () => {
  const budget = { time: "paper" as const, iterations: null };
  const summary = summarize(importsOf("mine", [5], { ...subject("big", 25_000, 30_000), budget }));
  for (const table of tablesOf(summary, ["time", "networks"])) {
    assertStringIncludes(JSON.stringify(table.rows), "≤ 250");
  }
});

Deno.test("imported runs alone make every report, and claim no machine", () => {
  const summary = summarize([
    ...importsOf("a", [5, 6], { ...UNTIMED, family: { name: "f", parameter: 1 } }),
    ...importsOf("a", [9], { ...JAZZ, family: { name: "f", parameter: 2 } }),
    ...importsOf("a", [7]),
    ...importsOf("b", [0], UNTIMED),
  ]);
  assertEquals(summary.labels, ["a (imported, 10 s)", "a (imported)", "b (imported)"]);
  for (const [name, { write }] of Object.entries(FORMATS)) {
    if (name !== "set") assertNotMatch(write(summary), /NaN|Infinity|undefined|CPU/, name);
  }
});

Deno.test("a report with mmas-learn says that it is a reconstruction", () => {
  for (const format of ["text", "markdown", "latex", "html", "svg", "pgfplots"] as const) {
    assertStringIncludes(
      FORMATS[format].write(summarize(runsOf("mmas-learn+rev", [5]))),
      "reconstruction",
    );
    assertNotMatch(FORMATS[format].write(SUMMARY), /reconstruction/);
  }
});

Deno.test("the chosen tables come alone and in their order, and an empty one is refused", () => {
  for (const { write } of Object.values(FORMATS).filter(({ hasTables }) => hasTables)) {
    assertMatch(write(SUMMARY, ["time", "best"]), /Time to the best.*Smallest set/s);
    assertNotMatch(write(SUMMARY, ["time", "best"]), /Ranking|Mean ±|Mean size/);
  }
  assertThrows(
    () => tablesOf(summarize(runsOf("mmas", [5])), ["published"]),
    InputError,
    "would be empty",
  );
});

Deno.test("a wide LaTeX table is continued, and loses no column", () => {
  const names = Array.from({ length: 14 }, (_, i) => `algorithm-${i}`);
  const latex = FORMATS.latex.write(summarize(names.flatMap((name) => runsOf(name, [5]))), [
    "mean",
  ]);
  assertEquals([latex.match(/algorithm-\d+/g), latex.match(/ring /g)!.length], [names, 2]);
});

Deno.test("every point of a plot lies within its axes, and a line enters at the edge", () => {
  const trace = [{ seconds: 0.1, size: 90 }, { seconds: 0.5, size: 80 }, { seconds: 1, size: 21 }];
  const summary = summarize([
    ...runsOf("mmas", [21], { trace }),
    ...importsOf("mine", [20, 22], UNTIMED),
  ]);
  const { time, valueTicks, series } = convergenceOf(summary.networks[0], summary);
  for (
    const [x, y] of series.flatMap(({ line, band, bar, rest, marks }) =>
      [line, band, bar, rest, marks].flat()
    )
  ) {
    assert(x >= time.least && x <= time.most && y >= valueTicks[0] && y <= valueTicks.at(-1)!);
  }
  assertEquals(series[0].line.map(([x, y]) => [Math.round(x), y]), [
    [1, valueTicks.at(-1)],
    [1, 21],
    [10, 21],
  ]);
});

Deno.test("the SVG needs no CSS, and twenty algorithms differ without their colours", () => {
  const svg = FORMATS.svg.write(SUMMARY);
  assertNotMatch(svg, /style|var\(|clip/);
  assertMatch(svg, /ring: 100 vertices.*jazz: 198 vertices/s);
  const labels = ["anneal", ...Array.from({ length: 19 }, (_, i) => `a${i}`)].reverse();
  const looks = labels.map((label) =>
    JSON.stringify({ ...lookOf({ ...SUMMARY, labels }, label), colour: 0 })
  );
  assertEquals(new Set(looks).size, labels.length);
});

shellTest("ImageMagick and rsvg-convert draw the same picture", async (run, folder) => {
  Deno.writeTextFileSync(`${folder}/plot.svg`, FORMATS.svg.write(SUMMARY));
  const { stdout, stderr } = await run(`rsvg-convert plot.svg >a.png; convert msvg:plot.svg b.png
    for file in a.png b.png; do convert $file -colorspace Gray -format '%[fx:1 - mean] ' info:; done`);
  const [first, second] = stdout.trim().split(" ").map(Number);
  assert(stderr === "" && first > 0.01 && Math.abs(second / first - 1) < 0.25, stdout + stderr);
}, () => canRun("command -v rsvg-convert && convert -list format | grep MSVG"));

shellTest("pdflatex takes all tables and plots, whatever the names", async (run, folder) => {
  const name = '[a_b] {x}, #1 & 5% $^~\\y="`<|>*--é ő ș β 中😀 ĉ ſ';
  const graphs = [
    JAZZ,
    subject(name),
    ...[1, 2, 3, 4, 5].map((parameter) => ({
      ...subject(`g${parameter}`),
      family: { name, parameter },
    })),
  ];
  const runs = graphs.flatMap((
    graph,
  ) => [...runsOf("anneal", [5, 6], graph), ...importsOf(name, [7, 8], graph)]);
  Deno.writeTextFileSync(`${folder}/all.tex`, FORMATS.document.write(summarize(runs), TABLE_NAMES));
  const { code, stdout } = await run("HOME=$PWD pdflatex -halt-on-error all.tex");
  assertEquals(code, 0, stdout);
  assertNotMatch(stdout, /multiply defined|too large/);
}, () => canRun("command -v pdflatex && kpsewhich pgfplots.sty booktabs.sty"));
