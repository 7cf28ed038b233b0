import { createHash } from "node:crypto";
import { expect, type Page } from "@playwright/test";
import type { Stubs } from "../tools/site";
import { addFile, button, downloaded, field, secondClick, test, tool } from "./page";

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
  await page.reload();
  await expect(page.getByText("Seed: Ελένη")).toBeVisible();
  await page.goBack();
  await expect(field(page, "Seed, for numbers of your own")).toHaveValue("Ελένη");
  await field(page, "Seed, for numbers of your own").fill("ελένη");
  await page.getByRole("button", { name: /Lesson 5 Started/ }).click();
  await button(page, "Resume").click();
  await expect(latest).toContainText("Exercise 1.");
  await say(page, first.answer.toFixed(4));
  await expect(latest).toContainText("Exercise 2.");
  while (await button(page, "Check").isVisible()) await say(page, "skip");
  await expect(latest).toContainText("You solved 1 of");
  await button(page, "All lessons").click();
  await expect(page.getByRole("button", { name: /Lesson 5 Done, 1 of/ })).toBeVisible();
});

test("every lesson plays to its end", async ({ page, home }) => {
  test.slow();
  await page.goto(`${home}#learn?lesson=1`);
  for (let isMore = true; isMore; ) {
    await expect(page.locator('.lesson[aria-busy="false"]')).toBeVisible();
    while (await field(page, "Your answer or code").isVisible()) {
      await expect(page.locator(".lesson pre.problem")).toHaveCount(0);
      await say(page, "skip");
    }
    await expect(page.locator(".turn").last()).toContainText("That is the end of the lesson");
    isMore = await button(page, "Next lesson").isVisible();
    if (isMore) await button(page, "Next lesson").click();
  }
  await button(page, "All lessons").click();
  await expect(page.locator(".tile:not(:has(.done))")).toHaveCount(0);
});

const THREE = `// Ours
Lesson.Try("Look around.");
Lesson.Ask("One?", 1, "It is one.");
Lesson.Ask("Two?", 2, "It is two.");
Lesson.Ask("Three?", 3, "It is three.");`;

const put = (stubs: Stubs, path: string, text: string) => stubs.set(path, (response) => response.end(text));

async function startOwn(page: Page, home: string, lesson = "ours.csx"): Promise<void> {
  await page.goto(`${home}#learn?${new URLSearchParams({ lesson, seed: "maria" })}`);
  await page.getByRole("button", { name: /From your link/ }).click();
}

test("a teacher's own lesson waits to be started, and finds its data however it names them", async ({ page, home, stubs }) => {
  const lesson = `// Ours
#load "lib/more.csx"
var name = "50% " + "#1.csv";
Lesson.Try("Read another.", "Read(\\"tried.csv\\").Prevalence(\\"ill\\")");
Lesson.Ask("What share is ill?", Read(name).Prevalence("ill"), "Count.");
Lesson.Ask("And there?", loaded.Prevalence("ill"), "Count.");`;
  put(stubs, "week #1/100%.csx", lesson);
  put(stubs, "week #1/lib/more.csx", 'var loaded = Read("loaded.csv");');
  put(stubs, "week #1/50% #1.csv", "ill\nyes\nno\nno\nno\n");
  put(stubs, "week #1/loaded.csv", "ill\nyes\nno\n");
  put(stubs, "week #1/tried.csv", "ill\nyes\nno\nno\n");
  put(stubs, "loaded.csv", "ill\nno\nno\n");
  await startOwn(page, home, "week #1/100%.csx");
  await expect(page.locator(".lesson")).toContainText("Read another");
  await button(page, "Run").click();
  await expect(page.locator(".turn").last()).toContainText("0.333");
  await say(page, 'Read("absent.csv")');
  await expect(page.locator(".turn").last()).toContainText("absent.csv could not be fetched: the host answered 404");
  for (const entry of ["next", "25%", "50%"]) await say(page, entry);
  await expect(page.locator(".lesson")).toContainText("You solved 2 of 2");

  await startOwn(page, home, "../elsewhere.csx");
  await expect(page.locator(".lesson")).toContainText("is not beside this page");
});

test("a lesson that is missing or broken says so, and is tried again", async ({ page, home, stubs }) => {
  stubs.set("ours.csx", (response) => response.writeHead(503).end());
  await startOwn(page, home);
  await expect(page.locator(".lesson")).toContainText("could not be fetched: the host answered 503");
  put(stubs, "ours.csx", THREE.replace('"Two?", 2', '"Two?", oops'));
  await button(page, "Try again").click();
  for (const entry of ["next", "1"]) await say(page, entry);
  await expect(page.locator(".lesson")).toContainText("The lesson cannot go on");
  await expect(button(page, "Hint")).toHaveCount(0);

  put(stubs, "ours.csx", THREE);
  await button(page, "Try again").click();
  await expect(page.locator(".lesson")).toContainText("You solved 1 of 1 exercise so far");
});

test("marks outlive Back, a reload and a double click, and Next ends no lesson", async ({ page, home, stubs }) => {
  put(stubs, "ours.csx", THREE);
  const latest = page.locator(".turn").last();
  await startOwn(page, home);
  for (const entry of ["next", "1", "back", "back"]) await say(page, entry);
  await page.getByRole("link", { name: "Calculate" }).click();
  await page.getByRole("link", { name: "Learn" }).click();
  await expect(latest).toContainText("Look around");
  await page.reload();
  await button(page, "Resume").click();
  await expect(latest).toContainText(/One\?.*You solved this at the first try: 1\..*Two\?/s);

  // The second click comes once the next exercise is there.
  await button(page, "Show the answer").click();
  await expect(latest).toContainText("Three?");
  await expect(page.locator('.lesson[aria-busy="false"]')).toBeVisible();
  await secondClick(button(page, "Show the answer"));
  await button(page, "Next").click();
  await expect(latest).toContainText("exercise 3 is still open");
  await button(page, "Go back").click();
  await expect(latest).toContainText("Three?");
  await say(page, "3");
  await page.reload();
  await expect(latest).toContainText("You have finished this lesson. You solved 2 of 3");
  await page.goBack();
  await expect(page.getByRole("button", { name: /From your link Done, 2 of 3/ })).toBeVisible();
});

test("neither an older tab nor an older file overwrites newer progress", async ({ page, home, stubs, context }) => {
  put(stubs, "ours.csx", THREE);
  await startOwn(page, home);
  for (const entry of ["next", "1"]) await say(page, entry);
  const other = await context.newPage();
  await other.goto(`${home}#learn?seed=maria&file=ours.csx`);
  const older = await downloaded(other, () => button(other, "Download progress").click());
  await other.getByRole("button", { name: /From your link Started/ }).click();
  await button(other, "Resume").click();
  await expect(other.locator(".lesson")).toContainText("Two?");
  for (const entry of ["2", "3"]) await say(other, entry);
  await button(other, "All lessons").click();
  const tile = other.getByRole("button", { name: /From your link Done, 3 of 3/ });
  await expect(tile).toBeVisible();

  const stored = () => page.evaluate(() => localStorage.getItem("epi /class/epi/ progress"));
  await expect.poll(stored).toContain("done fff");
  await say(page, "back");
  expect(await stored()).toContain("done fff");
  await addFile(other, older.name, older.contents);
  await expect(other.getByText("was added to yours")).toBeVisible();
  const newer = await downloaded(other, () => button(other, "Download progress").click());

  await page.close();
  await other.evaluate(() => localStorage.clear());
  await other.reload();
  await addFile(other, "wrong.json", "[1]");
  await expect(other.getByText("wrong.json could not be opened")).toBeVisible();
  await addFile(other, newer.name, newer.contents);
  await expect(tile).toBeVisible();
});

test("progress and a bookmark of version 1 open whole", async ({ page, home, stubs }) => {
  put(stubs, "ours.csx", THREE);
  const bookmark = `1 ${createHash("sha256").update(THREE).digest("hex").slice(0, 16)} 3 0 sg`;
  const data = { "ours.csx MARIA": { bookmark, isDone: false }, "2 MARIA": { bookmark: null, isDone: true } };
  await page.goto(home);
  await page.evaluate((text) => localStorage.setItem("epi /class/epi/ progress", text), JSON.stringify({ version: 1, data }));
  await page.goto(`${home}#learn?v=1&lesson=ours.csx&seed=maria`);
  await button(page, "Resume").click();
  await expect(page.locator(".turn").last()).toContainText(/You solved this: 1\..*You were shown the answer: 2\..*Three\?/s);
  await button(page, "All lessons").click();
  await expect(page.getByRole("button", { name: /Lesson 2 Done/ })).toBeVisible();
});
