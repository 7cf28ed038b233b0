// The notebook loses no work, and shows nothing stale.
import { expect, type Page } from "@playwright/test";
import { addFile, button, downloaded, field, idle, run, secondClick, submit, test } from "./page";

const codes = (page: Page) => expect.poll(async () => (await field(page, "Code").allInnerTexts()).slice(0, -1));

async function type(page: Page, ...cells: string[]): Promise<void> {
  await expect(field(page, "Code").last()).toBeVisible();
  for (const code of cells) {
    const count = await field(page, "Code").count();
    await field(page, "Code").last().fill(code);
    await expect(field(page, "Code")).toHaveCount(count + 1);
  }
}

test.beforeEach(({ page, home }) => page.goto(`${home}#notebook`));

test("deleting, replacing and clearing are undone in turn, and a double click deletes one cell", async ({ page, home }) => {
  await type(page, "1", "2", "3");
  await button(page, "Delete cell 1").click();
  await secondClick(button(page, "Delete cell 1"));
  await codes(page).toEqual(["2", "3"]);
  await button(page, "Delete cell 2").click();
  await page.goto(`${home}#notebook?v=1&cell=8&cell=9`);
  await button(page, "Replace mine").click();
  await codes(page).toEqual(["8", "9"]);
  await button(page, "Clear").click();
  for (const before of [["8", "9"], ["2"], ["2", "3"], ["1", "2", "3"]]) {
    await button(page, "Undo").first().click();
    await codes(page).toEqual(before);
  }
  await expect(button(page, "Undo")).toBeDisabled();
});

test("a double tap deletes one cell, in a browser that does not count taps", async ({ page }) => {
  await type(page, "1", "2", "3");
  await page.evaluate(() => {
    const taps = [0, 1].map(() => new MouseEvent("click", { bubbles: true, detail: 1 }));
    for (const [i, tap] of taps.entries()) {
      dispatchEvent(new PointerEvent("pointerdown", { pointerType: "touch" }));
      document.querySelector(`[aria-label="Delete cell ${i + 1}"]`)?.dispatchEvent(tap);
    }
  });
  await codes(page).toEqual(["2", "3"]);
});

test("Run all forgets saved files, and asked twice it keeps its variables", async ({ page }) => {
  await addFile(page, "a.csv", "ill\nyes\nno\n");
  await downloaded(page, () => run(page, 'Read("a.csv").Save("b.csv")'));
  const second = await run(page, 'var x = 1;\nRead("b.csv").Prevalence("ill")');
  await expect(second).toContainText("0.5");
  await button(page, "Delete cell 1").click();
  const first = page.locator(".outputs").first();
  await expect(first).toContainText("May be out of date");
  await button(page, "Run all").evaluate((each: HTMLElement) => [each.click(), each.click()]);
  await expect(first).toContainText("There is no file b.csv");
  await expect(button(page, "b.csv")).toHaveCount(0);
  await expect(await run(page, "x + 1")).toHaveText("2");

  await button(page, "Remove a.csv").click();
  await expect(await run(page, 'Read("a.csv")')).toContainText("There is no file a.csv");
  await button(page, "Undo").first().click();
  await expect(await run(page, 'Read("a.csv").Prevalence("ill")')).toContainText("0.5");
});

test("a download says what is amiss in it, and help is the page's own and stops nothing", async ({ page }) => {
  await expect(await run(page, "#help keys")).toContainText("Ctrl+Space");
  await expect(await run(page, "#help commands")).toContainText(/^(?!.*#save).*#reset/s);
  await expect(await run(page, "#help zzzzqq")).toContainText("There is no help");
  await run(page, "Prevalence(5, 2)");
  await downloaded(page, () => button(page, "Download .docx").dblclick());
  await expect(page.getByText("holds a problem in place of a result: see cell 4.")).toBeVisible();
  await downloaded(page, () => button(page, "Download .csx").click());
  await expect(page.getByText("3 cells commented out")).toBeVisible();
});

test("a cell that is run again tells its warnings in full", async ({ page }) => {
  const code = "Cohort(2, 5, 1, 6).RiskRatio()";
  const first = await run(page, code);
  await expect(first.locator(".warning").first()).toBeVisible();
  const inFull = await first.textContent();
  expect(await (await run(page, code)).textContent()).not.toBe(inFull);
  await button(page, "Run cell 1").click();
  await idle(page);
  expect(await first.textContent()).toBe(inFull);
});

test("a second tab marks results, but neither takes Stop nor empties the first", async ({ page, home, context }) => {
  await run(page, "var x = 1;");
  const second = await run(page, "x + 1");
  const looping = await submit(page, 'Console.WriteLine("begun"); while (true) { }');
  await expect(looping).toContainText("begun");

  const other = await context.newPage();
  await other.goto(`${home}#notebook`);
  await field(other, "Code").first().fill("var x = 5;");
  await expect(second).toContainText("May be out of date");
  await button(other, "Delete cell 3").click();
  await codes(page).toEqual(["var x = 5;", "x + 1"]);
  await button(page, "Stop").click();
  await idle(page);

  await button(other, "Clear").click();
  await type(other, "7");
  await expect(page.getByText("Another tab has cleared")).toBeVisible();
  await codes(page).toEqual(["var x = 5;", "x + 1"]);
  await button(page, "Store this one").click();
  await expect(other.getByText("Another tab has cleared")).toBeVisible();
  await codes(other).toEqual(["7"]);
});
