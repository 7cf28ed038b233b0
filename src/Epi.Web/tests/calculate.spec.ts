import { expect } from "@playwright/test";
import { FORMS } from "../page/calculate/forms";
import { button, copiedLink, downloaded, field, fillGrid, idle, results, test } from "./page";

test("the grid answers as one types, with no compiler", async ({ page, home }) => {
  const fetched: string[] = [];
  page.on("request", (request) => fetched.push(request.url()));
  await page.goto(home);
  await fillGrid(page, 19, 135, 15, 199);
  await expect(page.locator(".total")).toHaveText(["154", "214", "34", "334", "368"]);

  // From R's epitools::riskratio.wald.
  const shown = await results(page);
  await expect(shown.getByRole("row", { name: /Risk ratio/ })).toContainText(/1\.76.*0\.924 to 3\.35/);
  await expect(shown).toContainText("1.76 times");
  await expect(shown.locator("figure svg")).toBeVisible();
  await expect(shown).toContainText("TwoByTwo(19, 135, 15, 199).Cohort().Analyze()");
  await page.getByText("Show the steps").click();
  await expect(shown.locator(".step").first()).toBeVisible();
  const picture = await downloaded(page, () => button(page, "Download PNG").click());
  expect(picture.contents.subarray(1, 4).toString()).toBe("PNG");
  expect(fetched.filter((url) => url.includes("Epi.Pure"))).toHaveLength(1);
  expect(fetched.filter((url) => url.includes("CodeAnalysis"))).toEqual([]);

  await fillGrid(page, 5, 5, 0, 10);
  await expect((await results(page)).getByRole("row", { name: /Risk ratio/ })).toContainText(/1\.56 to ∞.*score/);
  await expect(shown).toContainText("no unexposed cases");

  await field(page, "Exposed cases").fill("5.5");
  await expect(page.getByText("Exposed cases: Write a whole number.")).toBeVisible();
  await expect(shown.getByRole("table")).toHaveCount(0);
});

test("strata are pasted, and travel in a link in which text stays text", async ({ page, home, context }) => {
  await context.grantPermissions(["clipboard-read", "clipboard-write"]);
  await page.goto(home);
  await page.evaluate(() => navigator.clipboard.writeText("5\t5\n0\t10\n2\t8\n3\t9\n"));
  await field(page, "Exposed cases").press("ControlOrMeta+v");
  await field(page, "Exposure").fill('<img src="x"> & "co"');

  const other = await context.newPage();
  await other.goto(await copiedLink(page));
  await expect(field(other, "Unexposed non-cases, stratum 2")).toHaveValue("9");

  // Mantel-Haenszel by hand: (5·10/20 + 2·12/22) / (3·10/22).
  await expect(await results(other)).toContainText("2.63");
  await expect(other.locator(".answers .output").first()).toContainText('<img src="x"> & "co"');
});

test("each form's line gives the same results in the notebook", async ({ page, home }) => {
  await page.goto(home);
  for (const form of FORMS) {
    for (const variant of form.variants) {
      await page.getByRole("link", { name: "Calculate" }).click();
      await button(page, form.title).click();
      if (form.choice) await page.getByRole("radio", { name: variant.label, exact: true }).check();
      await button(page, "Example").click();
      const shown = await results(page);
      await expect(shown.locator(".problem")).toHaveCount(0);
      const sections = await shown.locator(".output").first().locator("section").allTextContents();
      expect(sections.join("")).toMatch(/\d/);

      const lines = (await shown.locator(".line pre").innerText()).split("\n");
      await button(page, "Open in notebook").click();
      await expect(field(page, "Code").nth(-2)).toHaveText(lines.at(-1) ?? "");
      await idle(page);

      // There a warning goes on with its remedy in C#, which a form leaves out.
      const again = (await page.locator(".cell section").allTextContents()).slice(-sections.length);
      expect(again.map((text) => text.replace(/ Use [^\n]*Method\.[^\n]*/g, ""))).toEqual(sections);
    }
  }
});
