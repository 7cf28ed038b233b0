// The engine's reference cases, through the notebook: the browser's arithmetic and the trimmed libraries must give them too.
import { readdirSync, readFileSync } from "node:fs";
import { expect } from "@playwright/test";
import { chunks } from "../page/calculate/form";
import { project } from "../tools/site";
import { addFile, button, run, test } from "./page";

const folder = `${project}/../../tests/Epi.Properties/Reference`;

function differences(want: unknown, got: unknown, tolerance: number, path: string): string[] {
  if (typeof want === "number" && typeof got === "number" && Math.abs(want - got) <= tolerance * Math.abs(want) + 1e-300)
    return [];
  const isNested = typeof want === "object" && want !== null && typeof got === "object" && got !== null;
  if (!isNested || (Array.isArray(want) && want.length !== (got as unknown[]).length))
    return want === (got ?? null) ? [] : [`${path}: want ${JSON.stringify(want)}, got ${JSON.stringify(got)}`];
  return Object.entries(want).flatMap(([key, part]) =>
    differences(part, (got as Record<string, unknown>)[key], tolerance, `${path}.${key}`),
  );
}

test("the page agrees with the values made elsewhere", async ({ page, home }) => {
  test.slow();
  await page.goto(`${home}#notebook`);
  for (const name of readdirSync(`${folder}/data`)) await addFile(page, name, readFileSync(`${folder}/data/${name}`));
  await run(page, "static class Repository { public static string PathOf(string path) => Path.GetFileName(path); }");

  const cases: { expr: string; expect: unknown; tol?: number }[] = readdirSync(folder)
    .filter((name) => name.endsWith(".jsonl"))
    .flatMap((name) => readFileSync(`${folder}/${name}`, "utf8").trim().split("\n"))
    .map((line) => JSON.parse(line));
  expect(cases.length).toBeGreaterThan(1000);
  const faults: string[] = [];
  for (const batch of chunks(cases, 100)) {
    await button(page, "Clear").click();
    const outputs = await run(page, batch.map(({ expr }) => `Console.WriteLine(Json(${expr}));`).join("\n"));
    const answers = (await outputs.locator(".console").allTextContents()).join("\n").split("\n");
    expect(answers, await outputs.locator(".problem").allTextContents().then(String)).toHaveLength(batch.length);
    faults.push(
      ...batch.flatMap((each, i) => differences(each.expect, JSON.parse(answers[i] ?? ""), each.tol ?? 1e-9, each.expr)),
    );
  }
  expect(faults).toEqual([]);
});
