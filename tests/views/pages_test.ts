// The pages of evaluate, spread and tradeoff, in a real browser, on a desktop and on a phone.
import { assertEquals } from "@std/assert";
import { hasChromium, inChromium } from "../support/browser.ts";
import { systemTest, tss } from "../support/system.ts";

const HUB = "=</script><img src=x>", TEAM = "<b>north</b>";

/** Two stars, each a group, and a set with the hub of the first. Gives the page that a command writes. */
async function pageOf(folder: string, command: string, ...flags: string[]) {
  const rows = [1, 2, 3, 4, 5, 6].map((
    leaf,
  ) => [leaf < 5 ? HUB : "hub", `v${leaf}`, leaf < 5 ? TEAM : "south"]);
  const write = (name: string, lines: string[]) =>
    Deno.writeTextFileSync(`${folder}/${name}`, `${lines.join("\n")}\n`);
  write("ties.csv", ["source,target", ...rows.map(([hub, leaf]) => `${hub},${leaf}`)]);
  write("people.csv", [
    "id,team",
    `${HUB},${TEAM}`,
    "hub,south",
    ...rows.map(([, leaf, team]) => `${leaf},${team}`),
  ]);
  write("set.json", [JSON.stringify({ targetSet: [HUB] })]);
  const set = command === "tradeoff"
    ? []
    : [`${folder}/set.json`, "--vertices", `${folder}/people.csv`, "--group", "team"];
  const { code, stderr } = await tss([
    command,
    `${folder}/ties.csv`,
    ...set,
    ...flags,
    "--html",
    `${folder}/page.html`,
  ]);
  assertEquals(code, 0, stderr);
  return Deno.readTextFileSync(`${folder}/page.html`);
}

async function assertPage(folder: string, html: string, probe: string, value: unknown) {
  const expected = { value, errors: [], isTooWide: false };
  assertEquals(await inChromium(folder, html, [1200, 360], probe), [expected, expected]);
}

systemTest(
  "the evaluation has its finding, the baselines, the errors, the groups and a download",
  async (folder) => {
    const probe = `return [
    $(".finding").textContent,
    ...[".ways tbody tr", ".sweeps svg", "img, td b"].map((all) => document.querySelectorAll(all).length),
    $(".groups td").textContent,
    $(".caution").textContent,
    decodeURIComponent($("a[download]").href.split(",")[1]),
  ];`;
    await assertPage(folder, await pageOf(folder, "evaluate", "--scenarios", "200"), probe, [
      "The 1 chosen member reaches 5 of the network's 8 members (62.5%), but nobody in at least one " +
      "group; in all, that is as much as the best of the usual ways of choosing, at the same cost.",
      ...[7, 3, 0, TEAM],
      '1 of 2 groups gets nothing, with nobody chosen and nobody reached: "south".',
      `label,cost,degree,group\r\n'${HUB},1,4,${TEAM}\r\n`,
    ]);
  },
  hasChromium,
);

systemTest(
  "the cascade opens on its result, and colours by chance, by group and by round",
  async (folder) => {
    const probe = `
    const colours = () => new Set([...$("#dots").children].map((dot) => window.getComputedStyle(dot).fill)).size;
    const seen = [$("#state").textContent, $("#colouring").value, colours()];
    $("#slider").value = 0;
    $("#slider").dispatchEvent(new window.Event("input"));
    seen.push($("#colouring").value, $(".colouring:not([hidden]) span").textContent, colours());
    return [...seen, $("#names .target").textContent.slice(0, 6), document.querySelectorAll("img, td b").length];`;
    await assertPage(folder, await pageOf(folder, "spread", "--acceptance", "0.5"), probe, [
      ...["Without errors, round 1 of 1: 4 new, 5 of 8 active", "chance", 2],
      ...["team", TEAM, 2, HUB.slice(0, 6), 0],
    ]);
  },
  hasChromium,
);

systemTest("the trade-off's targets can be downloaded", async (folder) => {
  const probe = `
    let file;
    window.URL.createObjectURL = (blob) => (file = blob, "#");
    window.Blob = function ([text]) { this.text = text; };
    window.HTMLAnchorElement.prototype.click = () => {};
    $("#figures").tBodies[0].rows[1].click();
    $("#download").click();
    return [$("#set").textContent, file.text];`;
  await assertPage(folder, await pageOf(folder, "tradeoff", "--iterations", "5"), probe, [
    HUB,
    `label\r\n'${HUB}\r\n`,
  ]);
}, hasChromium);
