// Opens a page in headless Chromium. `TSS_CHROMIUM` names the program.
import { canRun } from "./shell.ts";
import { outcomeOf } from "./system.ts";

const program = () => Deno.env.get("TSS_CHROMIUM") ?? "chromium";

export const hasChromium = () => canRun(`command -v '${program()}'`);

function chromium(folder: string, words: string[]) {
  const quiet = "--disable-gpu --disable-quic --no-first-run --disable-background-networking " +
    "--disable-component-update --disable-sync";
  const args = ["--headless", ...quiet.split(" "), `--user-data-dir=${folder}/profile`, ...words];
  if (Deno.uid() === 0) args.unshift("--no-sandbox");
  return outcomeOf(new Deno.Command(program(), { args, stdout: "piped", stderr: "piped" }).spawn());
}

/**
 * Shows a page in a frame of each width, and gives for each what `probe` returns, the errors of its
 * scripts, and whether it is wider than the frame. `probe` is the body of an async function of the
 * page's `window`, its `document`, and `$`, which finds an element.
 */
export async function inChromium(folder: string, html: string, widths: number[], probe: string) {
  const watched = html.replace(
    "<body>",
    "<body><script>errors = []; onerror = (text) => errors.push(text);</script>",
  );
  const literal = (text: string) => JSON.stringify(text).replaceAll("<", "\\u003c");
  Deno.writeTextFileSync(
    `${folder}/frames.html`,
    `<!doctype html><meta charset="utf-8"><body><script>
    const probe = new (async () => {}).constructor("window", "document", "$", ${literal(probe)});
    Promise.all(${JSON.stringify(widths)}.map(async (width) => {
      const frame = Object.assign(document.createElement("iframe"), { width, height: 800, srcdoc: ${
      literal(watched)
    } });
      await new Promise((resolve) => document.body.appendChild(frame).onload = resolve);
      const page = frame.contentDocument, { scrollWidth, clientWidth } = page.documentElement;
      const value = await probe(frame.contentWindow, page, (selector) => page.querySelector(selector)).catch(String);
      return { value, errors: frame.contentWindow.errors, isTooWide: scrollWidth > clientWidth };
    })).then((all) => document.body.replaceChildren("RESULT " + encodeURIComponent(JSON.stringify(all))));
    </script>`,
  );
  const { stdout, stderr } = await chromium(folder, [
    "--virtual-time-budget=20000",
    "--dump-dom",
    `file://${folder}/frames.html`,
  ]);
  const [, result] = /<body>RESULT ([^<]*)/.exec(stdout) ?? [];
  if (!result) throw new Error(`Chromium gave no result: ${stderr}`);
  return JSON.parse(decodeURIComponent(result));
}
