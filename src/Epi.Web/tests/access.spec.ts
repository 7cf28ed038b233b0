import AxeBuilder from "@axe-core/playwright";
import { expect, type Page } from "@playwright/test";
import { button, field, idle, results, run, test } from "./page";

async function check(page: Page): Promise<void> {
  const { violations } = await new AxeBuilder({ page }).analyze();
  const serious = violations.filter(({ impact }) => impact === "serious" || impact === "critical");
  expect(serious.map(({ id, nodes }) => `${id}: ${nodes[0]?.html}`)).toEqual([]);
  expect(await page.evaluate(() => document.documentElement.scrollWidth - innerWidth)).toBeLessThanOrEqual(0);
}

for (const [colorScheme, width] of [
  ["light", 1280],
  ["dark", 360],
] as const) {
  test(`every view passes axe and fits, ${colorScheme} at ${width} pixels`, async ({ page, home }) => {
    await page.emulateMedia({ colorScheme });
    await page.setViewportSize({ width, height: 800 });
    await page.goto(home);
    await button(page, "Try an example").waitFor();
    await check(page);
    for (const form of ["2×2 table", "Standardization and SMR"]) {
      await button(page, form).click();
      await button(page, "Example").click();
      await results(page);
      await check(page);
    }

    await page.getByRole("link", { name: "Notebook" }).click();
    await page.getByRole("button", { name: /An outbreak/ }).click();
    await idle(page);
    await run(page, "Cohort(5, 10, 0, 10).RiskRatio()");
    await check(page);

    await page.getByRole("link", { name: "Learn" }).click();
    const lesson = page.getByRole("button", { name: /Lesson 5/ });
    await lesson.waitFor();
    await check(page);
    await lesson.click();
    await expect(page.locator(".lesson")).toContainText("Your turn");
    await check(page);
  });
}

test("the keyboard alone leads from the grid to the notebook and out of a cell", async ({ page, home }) => {
  const tabTo = async (name: string, role: "button" | "textbox") => {
    const target = page.getByRole(role, { name, exact: true });
    for (let i = 0; i < 40 && !(await target.evaluate((element) => element === document.activeElement)); i++)
      await page.keyboard.press("Tab");
    await expect(target).toBeFocused();
  };
  await page.goto(home);
  await tabTo("Exposed cases", "textbox");
  for (const count of ["19", "135", "15", "199"]) {
    await page.keyboard.type(count);
    await page.keyboard.press("Tab");
  }
  await results(page);
  await tabTo("Open in notebook", "button");
  await page.keyboard.press("Enter");
  await expect(field(page, "Code").last()).toBeFocused();
  await expect(page.locator(".cell").first()).toContainText("1.76");
  await page.keyboard.press("Tab");
  await expect(button(page, "Run cell 2")).toBeFocused();
});
