// The forms as people use them: pasting, undoing, reloading, copying, and on a phone.
import AxeBuilder from "@axe-core/playwright";
import { expect, type Locator, type Page } from "@playwright/test";
import { FORMS } from "../page/calculate/forms";
import { button, field, fillGrid, results, run, test } from "./page";

/** In the block a comma stands for a tab, and a slash for a new line. */
const paste = (input: Locator, block: string) =>
  input.evaluate(
    (element, text) => {
      const event = new Event("paste", { bubbles: true, cancelable: true });
      element.dispatchEvent(Object.assign(event, { clipboardData: { getData: () => text } }));
    },
    block.replaceAll(",", "\t").replaceAll(" / ", "\n"),
  );

const choice = (page: Page, name: string) => page.getByRole("combobox", { name, exact: true });
const linkTo = (home: string, form: string, rest: string) => `${home}#calculate?v=1&form=${form}&${rest}`;

test("a paste shows how it was read, names the strata, and can be corrected and undone", async ({ page, home }) => {
  await page.goto(linkTo(home, "table", `kind=case-control${"&cases=7&noncases=8".repeat(6)}`));
  await paste(
    field(page, "Exposed cases"),
    ",,Ill,Total / Men,Yes,22,53 / ,No,9,73 / ,Total,31,126 / Women,Yes,14,54 / ,No,21,68 / ,Total,35,122",
  );

  // Mantel-Haenszel by hand: (22·64/126 + 14·47/122) / (31·9/126 + 40·21/122).
  const shown = await results(page);
  await expect(shown.getByRole("row", { name: /Mantel-Haenszel/ }).first()).toContainText("1.82");
  await expect(field(page, "Name of stratum 2")).toHaveValue("Women");
  await expect(field(page, "Name of stratum 3")).toHaveCount(0);
  await expect(choice(page, "Pasted row 4")).toHaveValue("total");
  await expect(page.getByText("“Non-cases” was worked out from the total.")).toBeVisible();
  const { violations } = await new AxeBuilder({ page }).include(".inputs").analyze();
  expect(violations.filter(({ impact }) => impact === "serious" || impact === "critical")).toEqual([]);

  await choice(page, "Pasted column 3").selectOption("Non-cases");
  await expect(field(page, "Exposed cases")).toHaveValue("31");
  await button(page, "Undo the paste").click();
  await expect(field(page, "Exposed cases, stratum 3")).toHaveValue("7");
  await button(page, "Redo").click();
  await field(page, "Name of stratum 1").fill("Boys & men");
  await page.reload();
  await expect(await results(page)).toContainText("Boys & men");
});

test("a refused paste changes nothing until its columns are named", async ({ page, home }) => {
  await page.goto(home);
  await button(page, "Dose-response").click();
  await paste(field(page, "Row 1 level"), "None,12,388,0 / Light,25,315,5");
  await expect(page.getByText(/Nothing was pasted.*What fits here/)).toBeVisible();
  await expect(field(page, "Row 1 cases")).toHaveValue("");
  await choice(page, "Pasted column 4").selectOption("Score");
  await expect(await results(page)).toContainText("Trend(scores: [0, 5])");
});

test("Example and Clear are undone several deep, and Reload and Back keep every form", async ({ page, home }) => {
  await page.goto(home);
  await fillGrid(page, 19, 135, 15, 199);
  await button(page, "Example").dblclick();
  await button(page, "Clear").dblclick();
  await button(page, "Undo").click();
  await expect(field(page, "Exposed cases")).toHaveValue("43");
  await button(page, "Undo").click();
  await expect(field(page, "Exposed cases")).toHaveValue("19");
  await expect(button(page, "Undo")).toBeDisabled();

  await page.goto(linkTo(home, "one", "kind=proportion&cases=70&total=1038"));
  await field(page, "Cases").fill("71");
  await page.reload();
  await expect(field(page, "Cases")).toHaveValue("71");
  await page.goBack();
  await expect(field(page, "Unexposed non-cases")).toHaveValue("199");
  await page.getByRole("link", { name: "Notebook" }).click();
  await page.reload();
  await page.getByRole("link", { name: "Calculate" }).click();
  await expect(field(page, "Unexposed non-cases")).toHaveValue("199");
  await button(page, "Proportion or rate").click();
  await expect(field(page, "Cases")).toHaveValue("71");
});

test("a form speaks of its own fields, and offers the method that a warning advises", async ({ page, home }) => {
  await page.goto(linkTo(home, "one", "kind=proportion&cases=5&total=3&level=0.95"));
  await expect(page.getByText("Write a percentage from 50 to below 100, such as 95.")).toBeVisible();
  await expect(page.locator(".answers")).toHaveCount(0);
  await field(page, "Confidence level (%)").fill("95");
  await expect(await results(page)).toContainText("“Cases” is 5, more than “People in all”, which is 3.");

  // Wilson's interval for 0 of 10 ends at 1.96² / (10 + 1.96²).
  await page.goto(linkTo(home, "one", "kind=proportion&cases=0&total=10&method=Wald"));
  await page.getByRole("button", { name: /^Use the .* interval$/ }).click();
  await expect(await results(page)).toContainText("0 to 0.278");

  // Fisher's tea tasting. R's fisher.test gives 6.41, from 0.212.
  await page.goto(linkTo(home, "table", "kind=case-control&cases=3&noncases=1&cases=1&noncases=3"));
  await button(page, "Add the methods for small counts").click();
  await expect(await results(page)).toContainText(/For small counts\s*Odds ratio: 6\.41 \(95% CI 0\.212/);

  await button(page, "Diagnostic test").click();
  await button(page, "Example").click();
  await expect(page.getByRole("heading", { name: "Where the prevalence is 4%" })).toBeVisible();
  await button(page, "Standardization and SMR").click();
  await button(page, "Example").click();
  await expect(page.getByRole("heading", { name: "Crude rate, not standardized" })).toBeVisible();
});

test("no form answers awkward numbers in C#", async ({ page, home }) => {
  test.slow();
  await page.goto(home);
  for (const form of FORMS) {
    for (const { key: kind, grid, fields, example } of form.variants) {
      for (const [turn, numbers] of [[0], [1], [3, 0, 2, 1], [0, 0, 4, 9], [60, 2, 2, 70]].entries()) {
        let next = 0;
        const rows = grid?.rows ? (grid.adds && turn % 2 === 1 ? 4 : 2) : 3;
        const asked = [...Array.from({ length: rows }, () => grid?.columns ?? []).flat(), ...fields];
        const texts = ["0-14", "15-64", turn === 2 ? "old" : "65+"];
        const values = asked.flatMap((each) => {
          if (each.key === "method") return [`method=${turn < 3 ? "Wald" : "Small"}`];
          if (each.optional || each.initial || typeof each.kind === "object") return [];
          const number = numbers[next++ % numbers.length] ?? 0;
          const allowed = each.check && number === 0 ? example[each.key] : number;
          return [`${each.key}=${each.kind === "text" ? encodeURIComponent(texts.shift() ?? "") : allowed}`];
        });
        await button(page, "Clear").click();
        await expect(page.locator(".answers")).toHaveCount(0);
        await page.goto(linkTo(home, form.key, `kind=${kind}&${values.join("&")}`));
        const shown = await results(page);
        const said = (await shown.locator(".output p, .answers > .problem").allTextContents()).join("\n");
        expect.soft(said, page.url()).not.toMatch(/[a-z]\(|\b[A-Z]\w+\.[A-Z]|\b[a-z]{2,}[A-Z]|argument|try again/);
      }
    }
  }
});

test("on a phone counts are whole, results announce themselves, and figures can be read", async ({ page, home }) => {
  const smallestText = (figure: Locator) =>
    figure.evaluate((svg: SVGSVGElement) => {
      const sizes = [...svg.querySelectorAll("text")].map((text) => Number(text.getAttribute("font-size")));
      return (Math.min(...sizes) * svg.getBoundingClientRect().width) / svg.viewBox.baseVal.width;
    });
  await page.setViewportSize({ width: 360, height: 640 });
  await page.goto(home);
  await fillGrid(page, 1234567, 123456789, 2345678, 98765432);
  const inputs = page.locator(".grid input");
  expect(await inputs.evaluateAll((all) => all.filter((input) => input.scrollWidth > input.clientWidth).length)).toBe(0);
  await fillGrid(page, 19, 135, 15, 199);
  await button(page, "See the results").click();
  await expect(page.locator(".answers table").first()).toBeInViewport();
  await expect(button(page, "See the results")).toHaveCount(0);
  expect(await smallestText((await results(page)).locator("figure svg"))).toBeGreaterThan(11);

  await page.getByRole("link", { name: "Notebook" }).click();
  const outputs = await run(page, "Cohort(19, 154, 15, 214).RiskRatio().Plot()");
  expect(await smallestText(outputs.locator("figure svg"))).toBeGreaterThan(11);
});

test("a table and a sentence are copied with their warnings, and without the theme's colors", async ({ page, home }) => {
  await page.addInitScript(() => {
    if (!isSecureContext) return; // Firefox starts on a blank page, which has no clipboard.
    navigator.clipboard.write = async ([item]) => {
      for (const type of ["html", "plain"]) document.body.dataset[type] = await (await item?.getType(`text/${type}`))?.text();
    };
  });
  const copied = expect(page.locator("body"));
  await page.emulateMedia({ colorScheme: "dark" });
  await page.goto(linkTo(home, "table", "kind=case-control&cases=3&noncases=1&cases=1&noncases=3"));
  await results(page);
  await button(page, "Copy table").nth(1).click();
  await copied.toHaveAttribute("data-plain", /Odds ratio\t9\.00\t.*expected count is under 5/s);
  await copied.toHaveAttribute("data-html", /<table.*border-top.*<td[^>]*right[^>]*>9\.00/s);
  await copied.not.toHaveAttribute("data-html", /background|[ "]color:|button/);
  await page.locator(".part").getByRole("button", { name: "Copy sentence" }).first().click();
  await copied.toHaveAttribute("data-plain", /^[^\t]*9\.00 times/);
});
