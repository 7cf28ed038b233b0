import { cpSync, readdirSync, readFileSync, writeFileSync } from "node:fs";
import { expect, type Page } from "@playwright/test";
import { serve, site } from "../tools/site";
import { button, field, fillGrid, results, run, test } from "./page";

const KEY = "epi /class/epi/ notebook";

test("neither the page nor the engine's worker can reach another host", async ({ page, home }) => {
  const { url, server } = await serve(site, 0);
  let asked = 0;
  server.on("request", () => asked++);
  await page.goto(home);
  await fillGrid(page, 1, 2, 3, 4);
  await results(page);
  const reach = (address: string) =>
    fetch(address, { mode: "no-cors" }).then(
      () => "reached",
      () => "refused",
    );
  expect(await page.evaluate(reach, url)).toBe("refused");
  expect(await page.workers()[0]?.evaluate(reach, url)).toBe("refused");
  expect(await page.workers()[0]?.evaluate(reach, home)).toBe("reached");
  expect(asked).toBe(0);
  server.close();
});

test("with storage blocked, the page says so and goes on", async ({ page, home }) => {
  await page.addInitScript('Object.defineProperty(window, "localStorage", { get() { throw new Error("blocked"); } })');
  await page.goto(`${home}#notebook`);
  await expect(await run(page, "1 + 1")).toHaveText("2");
  await expect(page.getByText("storage is blocked")).toBeVisible();
});

test("format 1 opens, a full store is told of, and a later format is left alone", async ({ page, home }) => {
  const store = (text: string) => page.evaluate(([key = "", value = ""]) => localStorage.setItem(key, value), [KEY, text]);
  await page.goto(`${home}#notebook`);
  await store('{"version":1,"data":["1 + 1"]}');
  await page.reload();
  await expect(field(page, "Code").first()).toHaveText("1 + 1");
  await page.evaluate('Storage.prototype.setItem = () => { throw new DOMException("full", "QuotaExceededError"); }; 0');
  await field(page, "Code").last().fill("2");
  await expect(page.getByText("storage is full")).toBeVisible();

  await page.reload();
  await store('{"version":2,"data":{}}');
  await page.reload();
  await field(page, "Code").last().fill("3");
  await expect(page.getByText("from a newer Epi")).toBeVisible();
  expect(await page.evaluate((key) => localStorage.getItem(key), KEY)).toBe('{"version":2,"data":{}}');

  await page.goto(`${home}#calculate?v=1&form=table&kind=cohort&cases=19&noncases=135&cases=15&noncases=199&level=90`);
  await expect(await results(page)).toContainText("TwoByTwo(19, 135, 15, 199).Cohort().Analyze(level: 0.9)");
  await page.goto(`${home}#calculate?v=2&form=table`);
  await expect(page.getByText("This link was made by a newer Epi")).toBeVisible();
});

// Each is fetched in another way: as the worker, as a script of .NET's, at its start, late, and by the worker's own code.
for (const [folder, start] of [
  ["app/", "engine.js"],
  ["_framework/", "dotnet.runtime."],
  ["_framework/", "Epi.Pure."],
  ["_framework/", "Microsoft.CodeAnalysis.CSharp."],
  ["", "kit.zip"],
] as const)
  test(`a refusal of ${start} is named, and is got over though the browser cached it`, async ({ page, home, stubs }) => {
    const name = readdirSync(`${site}/${folder}`).find((file) => file.startsWith(start));
    stubs.set(folder + name, (response) => response.writeHead(404, { "Cache-Control": "max-age=600" }).end());
    await page.goto(`${home}#learn`);
    await expect(page.getByRole("alert")).toContainText(`${name} could not be fetched: the host answered 404`);
    stubs.clear();

    await button(page, "Try again").click();
    await expect(page.getByRole("button", { name: /Lesson 5/ })).toBeVisible();
  });

test.describe(() => {
  test.use({ serviceWorkers: "allow" });
  const isKept = (page: Page) =>
    expect.poll(() => page.evaluate(() => navigator.serviceWorker.controller?.state)).toBe("activated");

  test("after one visit it works offline, and a new release replaces the old", async ({ page }, info) => {
    const folder = info.outputPath("site");
    cpSync(site, folder, { recursive: true });
    const { url, server } = await serve(folder, 0, "/epi/");
    await page.goto(url);
    await isKept(page);
    await expect(page.getByText("works offline")).toBeVisible();
    server.closeAllConnections();
    server.close();

    await page.reload();
    await fillGrid(page, 19, 135, 15, 199);
    await expect(await results(page)).toContainText("1.76");
    await page.getByRole("link", { name: "Notebook" }).click();
    await expect(await run(page, 'Read(ExampleFile("oswego.csv")).Prevalence("ill")')).toContainText("0.613");

    const edit = (name: string, old: RegExp, text: string) =>
      writeFileSync(`${folder}/${name}`, readFileSync(`${folder}/${name}`, "utf8").replace(old, text));
    edit("index.html", /<html /, '<html id="later" ');
    edit("offline.js", /[0-9a-f]{16}(?=["`])/, "later");
    const again = await serve(folder, Number(new URL(url).port), "/epi/");
    await page.evaluate(async () => void (await (await navigator.serviceWorker.ready).update()));
    await expect(page.locator("#later")).toHaveCount(0);
    await button(page, "Update now").click();
    await expect(page.locator("#later")).toHaveCount(1);
    await expect(field(page, "Code").first()).toContainText("oswego");
    await expect.poll(() => page.evaluate(() => caches.keys())).not.toContainEqual(expect.stringMatching(/[0-9a-f]{16}$/));
    again.server.close();
  });
});
