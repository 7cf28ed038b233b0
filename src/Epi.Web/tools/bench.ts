// Times the published site in Chromium on loopback. Each round is a first visit, with an empty cache.
import { readFileSync } from "node:fs";
import { gzipSync } from "node:zlib";
import { chromium, type Locator, type Page } from "@playwright/test";
import { chromiumPath, serve, site } from "./site";

const ROUNDS = 5;
const figures = new Map<string, number[]>();
const note = (name: string, value: number) => figures.set(name, [...(figures.get(name) ?? []), value]);
const field = (page: Page, name: string) => page.getByRole("textbox", { name, exact: true });

/** Has the page itself time, from the next event of a kind, until each element holds some text. Polling would add to it. */
async function timed(
  page: Page,
  event: string,
  act: () => Promise<void>,
  ends: [selector: string, text: string][],
): Promise<number[]> {
  await page.evaluate(`window.timing = Promise.all(${JSON.stringify(ends)}.map(([selector, text]) => new Promise((done) => {
    let start = 0;
    addEventListener(${JSON.stringify(event)}, (e) => { if (e.key !== "Shift") start ||= performance.now(); }, true);
    new MutationObserver(() => {
      if ([...document.querySelectorAll(selector)].some((each) => each.textContent.includes(text))) done(performance.now() - start);
    }).observe(document.body, { subtree: true, childList: true, attributes: true, characterData: true });
  }))); 0`);
  await act();
  return page.evaluate("window.timing");
}

const answerTo = (cases: number): [string, string][] => [
  [".answers > .output", `${cases + 135}`],
  ['.answers[aria-busy="false"] .line', `(${cases},`],
];

async function submitted(page: Page, cell: Locator, n: number): Promise<number> {
  await cell.fill(`var t${n} = Cohort(${19 + n}, 154, 15, 214); t${n}.Labeled("e${n}.", "o").RiskRatio()`);
  await page.waitForTimeout(300);
  const [time = 0] = await timed(page, "keydown", () => page.keyboard.press("Shift+Enter"), [[".cell .output", `e${n}.`]]);
  return time;
}

const { url, server } = await serve(site, 0);
const browser = await chromium.launch({ executablePath: chromiumPath() });
for (let round = 0; round < ROUNDS; round++) {
  const context = await browser.newContext({ serviceWorkers: "block" });
  const page = await context.newPage();
  const fetched: string[] = [];
  const counted = new Set<string>();

  // Each tab's worker asks for the runtime, which a host lets the browser keep.
  const megabytes = () =>
    fetched
      .filter((path) => !counted.has(path) && counted.add(path))
      .reduce((sum, path) => sum + gzipSync(readFileSync(`${site}/${path}`)).length, 0) / 1e6;
  page.on("request", (request) => request.url().startsWith(url) && fetched.push(request.url().slice(url.length) || "index.html"));

  await page.goto(url, { waitUntil: "commit" });
  await field(page, "Exposed non-cases").fill("135");
  note("The grid takes a number, ms", await page.evaluate("performance.now()"));
  await field(page, "Unexposed cases").fill("15");
  await field(page, "Unexposed non-cases").fill("199");
  const [first = 0, whole = 0] = await timed(page, "never", () => field(page, "Exposed cases").fill("19"), answerTo(19));
  note("The first answer, ms", first);
  note("  with its sentences and picture, ms", whole);
  note("Fetched by then, gzipped MB", megabytes());
  for (let cases = 20; cases < 30; cases++) {
    const [table = 0, all = 0] = await timed(page, "input", () => field(page, "Exposed cases").fill(`${cases}`), answerTo(cases));
    note("A changed cell, ms", table);
    note("  with the sentences and picture, ms", all);
  }

  const opened = performance.now();
  await page.getByRole("link", { name: "Notebook" }).click();
  await submitted(page, field(page, "Code").last(), 0);
  note("From opening the notebook to its first answer, ms", performance.now() - opened);
  note("Fetched for that, gzipped MB", megabytes());
  for (let n = 1; n <= 10; n++) note("A later submission, ms", await submitted(page, field(page, "Code").last(), n));
  await context.close();
}
await browser.close();
server.close();
for (const [name, values] of figures) {
  const median = values.toSorted((a, b) => a - b)[Math.floor(values.length / 2)] ?? 0;
  console.log(`${name.padEnd(52)}${median.toFixed(median < 20 ? 1 : 0).padStart(7)}`);
}
