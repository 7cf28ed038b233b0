import { expect, type Page } from "@playwright/test";
import { button, field, test, tool } from "./page";

async function say(page: Page, entry: string): Promise<void> {
  await expect(page.locator('.lesson[aria-busy="false"]')).toBeVisible();
  await field(page, "Your answer or code").fill(entry);
  await page.keyboard.press("Enter");
  await expect(page.locator('.lesson[aria-busy="false"]')).toBeVisible();
}

test("a seeded lesson has the tool's key, names slips, and is resumed", async ({ page, home }) => {
  const [first] = JSON.parse(tool("learn", "5", "--key", "--json", "--seed", "Ελένη")).exercises;
  await page.goto(`${home}#learn?lesson=5&seed=Ελένη`);
  const latest = page.locator(".turn").last();
  await expect(button(page, "Continue")).toBeVisible();
  await expect(latest).toContainText("Your turn");
  await say(page, "1 + 1");
  await expect(latest).toContainText("2");
  while (!(await button(page, "Check").isVisible())) await say(page, "next");

  await say(page, first.slips[1].value.toFixed(4));
  await expect(latest).toContainText("odds ratio");
  await page.goto(`${home}#learn?lesson=5&seed=ελένη`);
  await page.reload();
  await field(page, "Seed, for numbers of your own").fill("Ελένη");
  await page.getByRole("button", { name: /Lesson 5 Started/ }).click();
  await button(page, "Resume").click();
  await expect(latest).toContainText("Exercise 1.");
  await say(page, first.answer.toFixed(4));
  await expect(latest).toContainText("Exercise 2.");
  while (await button(page, "Check").isVisible()) await say(page, "skip");
  await expect(latest).toContainText("You solved 1 of");
  await button(page, "All lessons").click();
  await expect(page.getByRole("button", { name: /Lesson 5 Done/ })).toBeVisible();
});

test("every lesson plays to its end", async ({ page, home }) => {
  test.slow();
  await page.goto(`${home}#learn?lesson=1`);
  for (let isMore = true; isMore; ) {
    await expect(page.locator('.lesson[aria-busy="false"]')).toBeVisible();
    while (await field(page, "Your answer or code").isVisible()) {
      await expect(page.locator(".lesson pre.problem")).toHaveCount(0);
      await say(page, "next");
    }
    await expect(page.locator(".turn").last()).toContainText("That is the end of the lesson");
    isMore = await button(page, "Next lesson").isVisible();
    if (isMore) await button(page, "Next lesson").click();
  }
  await button(page, "All lessons").click();
  await expect(page.locator(".tile:not(:has(.done))")).toHaveCount(0);
});

test("a teacher's own lesson waits to be started, and finds its data beside it", async ({ page, home }) => {
  const lesson = '// Ours\nvar ours = Read("ours.csv");\nLesson.Ask("What share is ill?", ours.Prevalence("ill"), "Count.");';
  await page.route(`${home}week%201/ours.csx`, (route) => route.fulfill({ body: lesson }));
  await page.route(`${home}week%201/ours.csv`, (route) => route.fulfill({ body: "ill\nyes\nno\nno\nno\n" }));
  await page.goto(`${home}#learn?lesson=week 1/ours.csx`);
  await page.getByRole("button", { name: /From your link/ }).click();
  await say(page, "25%");
  await expect(page.locator(".lesson")).toContainText("You solved 1 of 1");

  await page.goto(`${home}#learn?lesson=../elsewhere.csx`);
  await page.getByRole("button", { name: /From your link/ }).click();
  await expect(page.locator(".lesson")).toContainText("is not beside this page");
});
