import { readFileSync, writeFileSync } from "node:fs";
import { inflateRawSync } from "node:zlib";
import { expect } from "@playwright/test";
import { project } from "../tools/site";
import { addFile, button, copiedLink, downloaded, field, idle, run, submit, test, tool } from "./page";

// In a zip, a part's packed bytes follow the first mention of its name.
function documentIn(docx: Buffer): string {
  const name = "word/document.xml";
  const start = docx.indexOf(name);
  return inflateRawSync(docx.subarray(start + name.length + docx.readUInt16LE(start - 2))).toString();
}

test.beforeEach(({ page, home }) => page.goto(`${home}#notebook`));

test("cells share their variables, and have the prompt's help, hints and warnings", async ({ page }) => {
  await run(page, "var (cases, people) = (70, 1038); var table = Cohort(19, 154, 15, 214);");
  await expect(await run(page, "table.RiskRatio()")).toContainText("1.76 (95% CI 0.924 to 3.35");
  await expect((await run(page, "table.Analyze()")).getByRole("table").first()).toBeVisible();
  await expect((await run(page, "table.RiskRatio().Plot()")).locator("svg")).toBeVisible();
  await expect(await run(page, "from a in OddsOf(0.2) from b in OddsOf(0.5) select a + b")).toContainText("1.25");
  await expect(await run(page, "cases / people")).toContainText("0.0674");
  await expect(await run(page, "table.Riskratio()")).toContainText("Did you mean RiskRatio");
  await expect(await run(page, "#help odds ratio")).toContainText("OddsRatio");
  await expect(await run(page, "#vars")).toContainText("int people = 1038");
  await expect(await run(page, 'Console.Write("<b>text</b>");')).toContainText("<b>text</b>");
  await expect(await run(page, "int F(int n) => F(n + 1) + 1;\nF(0)")).toContainText("F calls itself too deeply");
  await expect(await run(page, 'var early = 5; throw new Exception("late");')).toContainText("late");
  await expect(await run(page, "await Task.Delay(1); early + 1")).toHaveText("6");

  await field(page, "Code").last().pressSequentially("table.RiskDi");
  await page.getByRole("option", { name: "RiskDifference" }).click();
  await expect(field(page, "Code").nth(-2)).toHaveText("table.RiskDifference");
  await expect(field(page, "Code").last().locator(".cm-placeholder")).toBeVisible();
});

test("files are read as the tool reads them, and what is saved downloads", async ({ page }) => {
  // One name in three Unicode forms, of which one needs the compatibility forms that .NET lacks here.
  await addFile(page, "Ασθενείς.csv", "όνομα;νόσος\nΆννα;ναι\nΑ\u0301ννα;όχι\n\u{1D6A8}ννα;όχι\nΝίκος;ναι\n");
  const greek = 'Read("Ασθενείς.csv").Where(Column("ονομα").Is("άννα")).Prevalence("νόσος")';
  await expect(await run(page, greek)).toContainText("0.333");
  await expect(await run(page, 'Read(ExampleFile("clinic.csv")).Describe()')).toContainText("windows-1253");
  for (const path of ["Workbooks/village.xlsx", "Workbooks/village.xls", "Statistical/greek.dta", "Statistical/haven-zsav.sav"]) {
    const name = path.replace(/.*\//, "");
    await addFile(page, name, readFileSync(`${project}/../../tests/Epi.Properties/Files/${path}`));
    await button(page, name).click();
    await expect(page.getByRole("heading", { name: new RegExp(`^${name}: \\d+ rows`) })).toBeVisible();
  }

  const saved = await downloaded(page, () => run(page, 'Read("Ασθενείς.csv").Keep("νόσος").Save("out.csv")'));
  expect(saved.name).toBe("out.csv");
  expect(saved.contents.toString()).toMatch(/νόσος\s+ναι\s+όχι/);
  for (const name of ["table.docx", "table.xlsx"]) {
    const office = await downloaded(page, () => run(page, `Cohort(19, 154, 15, 214).Analyze().Save("${name}")`));
    expect([office.name, office.contents.subarray(0, 2).toString()]).toEqual([name, "PK"]);
  }

  const large = await page.evaluateHandle(() => {
    const held = new DataTransfer();
    held.items.add(new File([new Uint8Array(50_000_001)], "large.csv"));
    return held;
  });
  await page.dispatchEvent("main", "drop", { dataTransfer: large });
  await expect(page.getByText(/large.csv could not be opened.*50 MB/)).toBeVisible();
});

test("results are marked once a cell above them, or a file, has changed", async ({ page }) => {
  await addFile(page, "a.csv", "ill\nyes\nno\n");
  const first = await run(page, "var x = 1;");
  const second = await run(page, "x + 1");
  await button(page, "Run cell 1").click();
  await idle(page);
  await expect(second).toHaveText("2");

  await field(page, "Code").first().fill("var x = 5;");
  await button(page, "Run cell 1").click();
  await expect(second).toContainText("May be out of date");
  await button(page, "Run cell 2").click();
  await expect(second).toHaveText("6");

  await addFile(page, "a.csv", "ill\nyes\n");
  await expect(first).toContainText("May be out of date");
  await button(page, "Run all").click();
  await expect(second).toHaveText("6");
  await expect(await run(page, 'Read("patients-2024.xlsx")')).toContainText("Add the file to the page");
});

test("a notebook downloads as a Word report of all that it shows, unless a cell fails", async ({ page }) => {
  await addFile(page, "a.csv", "ill\nyes\nno\nno\nno\n");
  await run(page, 'Title("Our survey")');
  await run(page, 'Console.WriteLine("Four took part.");\nRead("a.csv").Prevalence("ill")');
  const { name, contents } = await downloaded(page, () => button(page, "Download .docx").click());
  expect(name).toBe("notebook.docx");
  expect(documentIn(contents)).toMatch(/Our survey.*Four took part\..*25\.0%.*a\.csv.*[0-9a-f]{64}/);

  await run(page, "oops");
  await button(page, "Download .docx").click();
  await expect(page.getByText("No Word file was made. Mend or delete cell 3,")).toBeVisible();
});

test("Stop ends an endless loop, keeps the files, and says what to run again", async ({ page }) => {
  await addFile(page, "a.csv", "ill\nyes\nno\n");
  await run(page, "var x = 41;");
  const looping = await submit(page, 'while (true) Console.WriteLine("again");');
  await expect(looping).toContainText("too much output");
  await button(page, "Stop").click();
  await expect(looping).toContainText("run cell 1 again");
  await button(page, "Run cell 1").click();
  await expect(await run(page, 'x + Read("a.csv").Describe().OrThrow().Rows')).toHaveText("43");
});

test("a notebook outlives a reload, and its script runs in the tool and opens here again", async ({ page }, info) => {
  const cells = ["var x = 2;\nx + 1", "#help risk", "oops(", 'var x = "twice"; // again', "x", "Prevalence(70, 1038)"];
  for (const code of cells) await run(page, code);
  await page.reload();
  const codes = async () => (await field(page, "Code").allInnerTexts()).slice(0, -1);
  await expect.poll(codes).toEqual(cells);

  const script = await downloaded(page, () => button(page, "Download .csx").click());
  writeFileSync(info.outputPath(script.name), script.contents);
  expect(tool("run", "--no-cache", info.outputPath(script.name))).toMatch(/^3\s+twice\s+Prevalence: 0\.0674 /);

  await addFile(page, script.name, script.contents);
  await button(page, "Replace mine").click();
  await expect.poll(codes).toEqual(cells.with(3, 'var x_2 = "twice"; // again').with(4, "x_2"));
});

test("code from a link waits to be run, and replaces nothing", async ({ page, browser }) => {
  await button(page, "A 2×2 table A risk ratio, what it means, and how it was worked out").click();
  await idle(page);
  const link = await copiedLink(page);

  const other = await (await browser.newContext({ serviceWorkers: "block" })).newPage();
  await other.goto(link);
  await expect(other.getByText("Nothing from this link has run")).toBeVisible();
  await expect(await run(other, "table")).toContainText("does not exist");
  await other.goto(link);
  await button(other, "Add it below").click();
  await expect(field(other, "Code")).toHaveCount(8);
  await other.close();
});

test("every example runs to its end", async ({ page }) => {
  for (let i = 0; i < 3; i++) {
    await page.locator(".tile").nth(i).click();
    await idle(page);
    await expect(page.locator(".cell .outputs:not(:empty)")).toHaveCount(3);
    await expect(page.locator(".cell .problem")).toHaveCount(0);
    await button(page, "Clear").click();
  }
});
