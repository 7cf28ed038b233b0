// The reader of pasted blocks, with no browser. In these blocks a comma stands for a tab, and a slash for a new line.
import { expect, test } from "@playwright/test";
import { blank, type Entry, exampleOf, STRATUM, textOf } from "../page/calculate/form";
import { FORMS } from "../page/calculate/forms";
import { type Caret, outcomeOf, startPasting } from "../page/calculate/paste/pasting";

function formOf(key: string, kind?: string): Entry {
  const variant = FORMS.find((form) => form.key === key)?.variants.find((each) => kind === undefined || each.key === kind);
  if (!variant) throw new Error(`There is no form ${key}.`);
  return blank(variant);
}

const tabbed = (block: string) => block.replaceAll(",", "\t").replaceAll(" / ", "\r\n");

/** What the form holds after the paste, or the refusal. */
function after(text: string, before: Entry, caret?: Caret): string {
  const { grid, fields } = before.variant;
  const pasting = startPasting(text, before, caret ?? { key: (grid?.columns ?? fields)[0]?.key ?? "", row: grid && 0 });
  if (typeof pasting !== "object") return pasting ?? "one value";
  const { entry, placed } = outcomeOf(pasting);
  if ("refusal" in placed) return placed.refusal;
  const columns = [STRATUM, ...pasting.target.grid.columns];
  const rows = (grid ? entry.rows : [entry.fields]).map((row) => columns.map((column) => textOf(column, row)).filter(Boolean));
  return rows.map((cells) => cells.join(" ")).join(" / ");
}

function reads(form: Entry, expected: string | RegExp, ...blocks: string[]): void {
  for (const block of blocks) {
    const got = after(tabbed(block), form);
    if (typeof expected === "string") expect.soft(got, block).toBe(expected);
    else expect.soft(got, block).toMatch(expected);
  }
}

test("one table, however it is dressed", () => {
  reads(
    formOf("table"),
    "22 31 / 9 64",
    "22,31 / 9,64",
    "Total cases by food / Yes,22,31 / No,9,64",
    "22,31,53 / 9,64,73",
    "53,22,31 / 73,9,64",
    "22,31 / 9,64 / 31,95",
    "22,31,53 / 9,64,73 / 31,95,126",
    "Table 1. Illness by food / ,Ill,Well,Total / Ate,22,31,53 / Did not eat,9,64,73 / Total,31,95,126 / Source: survey",
    ",Ill,Total / Yes,22,53 / No,9,73",
    ",Events,Participants / A,22,53 / B,9,73",
    "Ill,Total no. / 22,53 / 9,73",
    ",N,No. ill,Attack rate (%) / Yes,53,22,41.5 / No,73,9,12.3",
    ",Well,Ill / Unexposed,64,9 / Exposed,31,22",
    ",0,1 / 0,64,9 / 1,31,22",
    ",Exposed,Unexposed / Cases,22,9 / Controls,31,64",
    ",Smokers,Others,Total / Cases,22,9,31 / Controls,31,64,95 / Total,53,73,126",
    ",Disease, / ,Yes,No / Drug,22 (41.5%),31 (58.5%) / Control,9 (12.3%),64 (87.7%)",
    ",Krank,Gesund,Summe / Ja,22,31,53 / Nein,9,64,73 / Summe,31,95,126",
    ",Cases,Controls,OR,95% CI / Yes,22,31,5.05,2.1–12.2 / No,9,64,1,",
  );
  for (const text of [
    "22 31\n9 64",
    "22;31\n9;64",
    "group,ill,well\nyes,22,31\nno,9,64",
    "   Ill  Not ill\nAte it   22   31\nDid not eat   9   64",
    "| | Ill | Well |\n|---|--:|--:|\n| Yes | 22 | 31 |\n| No | 9 | 64 |",
    '\t"Ill\n(n)"\tWell\nYes\t22\t31\nNo\t9\t64',
  ])
    expect.soft(after(text, formOf("table")), text).toBe("22 31 / 9 64");
});

test("strata keep their names and lose their totals", () => {
  reads(
    formOf("table"),
    "Men 22 31 / 9 64 / Women 14 40 / 21 47",
    "Men,Exposed,22,31 / ,Unexposed,9,64 / Women,Exposed,14,40 / ,Unexposed,21,47",
    "Sex,Smoker,Ill,Well,Total / Men,Yes,22,31,53 / Men,No,9,64,73 / Men,Total,31,95,126 / Women,No,21,47,68 / Women,Yes,14,40,54 / Women,Total,35,87,122 / Total,,66,182,248",
    "Men / Exposed,22,31 / Unexposed,9,64 / Total,31,95 / Women / Exposed,14,40 / Unexposed,21,47 / Total,35,87",
    "A study / Men / ,Ill,Well / Yes,22,31 / No,9,64 /  / Women / ,Ill,Well / Yes,14,40 / No,21,47",
    "Men,Ill,Well / Yes,22,31 / No,9,64 / Women,Ill,Well / Yes,14,40 / No,21,47 / All,Ill,Well / Yes,36,71 / No,30,111",
    "All / Yes,36,71 / No,30,111 / Men / Yes,22,31 / No,9,64 / Women / Yes,14,40 / No,21,47",
    "Men,22,31 / ,9,64 / Women,14,40 / ,21,47",
    "Men exposed,22,31 / Men not exposed,9,64 / Women exposed,14,40 / Women not exposed,21,47",
    "Exposed,Men,22,31 / ,Women,14,40 / Unexposed,Men,9,64 / ,Women,21,47",
    "Men,Yes,22,31 / ,No,9,64 / Women,Yes,14,40 / ,No,21,47 / Total,Yes,36,71 / ,No,30,111",
  );
  reads(
    formOf("table"),
    "22 31 / 9 64 / 14 40 / 21 47",
    "Men,31,95 / Yes,22,31 / No,9,64 / Women,35,87 / Yes,14,40 / No,21,47",
    "22,31 / 9,64 / 31,95 / 14,40 / 21,47 / 35,87",
    "22,31 / 9,64 / 14,40 / 21,47 / 36,71 / 30,111",
    "Yes,22,31 / No,9,64 / Total,31,95 / Yes,14,40 / No,21,47 / Total,35,87",
  );
  reads(formOf("table"), "1 2 / 3 4 / 4 6 / 5 5", "1,2 / 3,4 / 4,6 / 5,5");
  reads(
    formOf("table"),
    "1 22 31 / 9 64 / 2 14 40 / 21 47",
    "Stratum,Exposed,Ill,Well / 1,1,22,31 / 1,0,9,64 / 2,1,14,40 / 2,0,21,47",
  );
});

test("what cannot be placed is refused, with the shape that fits", () => {
  reads(
    formOf("table"),
    /^Nothing was pasted.*the rows “Exposed” and “Unexposed”, for each stratum, and the columns “Cases” and “Non-cases”/,
    "22,31,54 / 9,64,73",
    "22,31 / 9,64 / 31,96",
    "22,31,9,64",
    "Ill,Interviewed / 22,53 / 9,73",
    "Krank,Gesamt / 22,53 / 9,73",
    ",Ill,Number exposed / Yes,22,53 / No,9,73",
    "Yes,22,31 / No,9,64 / Total,31,96",
    "Ill,Well,Total / 22,31,54 / 9,64,73",
    "Ill,Total / 22,20 / 9,73",
    "Ill,Person-years / 22,310 / 9,640",
    "None,1,9 / Low,2,8 / Medium,3,7 / High,5,5",
    ",Ill,Well / Yes,22,31 / No,9,64 / ,Well,Ill / Yes,40,14 / No,47,21",
    ",Ill,Well,Ill,Well / Yes,22,31,14,40 / No,9,64,21,47",
  );
  reads(formOf("pairs"), /^Nothing/, "1,2 / 3,4 / 5,6 / 7,9");
  reads(formOf("rates"), /^Nothing/, "Ill,Well / 22,31 / 9,64", "Cases,Rate / 22,3.1 / 9,6.4");
  expect(after("1\t2\n".repeat(3000), formOf("table"))).toBe("too large");
});

test("a list takes scores and weights only by their headings", () => {
  reads(
    formOf("dose"),
    "None 12 388 / Light 25 315 / Heavy 41 219",
    "None,12,388,400 / Light,25,315,340 / Heavy,41,219,260",
    "Smoking,Ill,Well,Total / None,12,388,400 / Light,25,315,340 / Heavy,41,219,260 / Total,78,922,1000",
    "Smoking,Ill,Total / None,12,400 / Light,25,340 / Heavy,41,260",
    ",None,Light,Heavy / Cases,12,25,41 / Non-cases,388,315,219",
  );
  reads(formOf("dose"), "0 12 388 / 5 25 315 / 20 41 219", "0,12,388 / 5,25,315 / 20,41,219 / Total,78,922");
  reads(formOf("dose"), "None 12 388 0 / Light 25 315 5", "Level,Cases,Controls,Score / None,12,388,0 / Light,25,315,5");
  reads(formOf("dose"), /^Nothing.*column 4/, "None,12,388,0 / Light,25,315,5");
  reads(
    formOf("standardize"),
    "0-14 4 9800 / 15-64 62 31500 / 65+ 181 7200",
    "Age,Deaths,Person-years,Rate / 0-14,4,9800,0.41 / 15-64,62,31500,1.97 / 65+,181,7200,25.1 / Total,247,48500,5.09",
    "Age (years),Population,Deaths,Deaths per 1000 / 0-14,9800,4,0.41 / 15-64,31500,62,1.97 / 65+,7200,181,25.1",
    "0-14,4,9800 / 15-64,62,31500 / 65+,181,7200 / ,247,48500",
  );
  reads(formOf("standardize"), /^Nothing/, "0-14,4,9800,0.41 / 15+,62,31500,1.97");
  reads(formOf("standardize"), "0 4 98 2 / 1+ 6 31 9", "Age,Cases,Years,Standard population / 0,4,98,2 / 1+,6,31,9");
  reads(
    formOf("standardize", "indirect"),
    "0-14 4 98 30 1000 / 15+ 6 31 150 2000",
    "Age,National deaths,National population,Deaths,Population / 0-14,30,1000,4,98 / 15+,150,2000,6,31",
  );
});

test("the other forms have the same reader", () => {
  reads(formOf("one"), "70 138 95", "70,138", "70 / 138", "Total,Ill / 138,70", "Cases,70 / Total,138");
  reads(formOf("size"), "10 1.5 80 1 95", "10%,1.5");
  reads(formOf("size"), "10 1.5 90 1 95", "Power,90% / Risk ratio,1.5 / Risk if unexposed,10%");
  reads(formOf("rates"), "136 22050.5 / 1709 127650", "Years,Cases / 22050.5,136 / 127650,1709 / 149700.5,1845");
  reads(
    formOf("test"),
    "80 24 / 16 294",
    ",Test +,Test - / Disease,80,16 / No disease,24,294",
    ",Ill,Well / Negative,16,294 / Positive,80,24",
  );
  reads(
    formOf("pairs"),
    "27 29 / 3 4",
    ",Case exposed,Case unexposed / Control exposed,27,3 / Control unexposed,29,4",
    ",Exposed,Unexposed / Exposed,27,29 / Unexposed,3,4",
  );
});

test("a whole block replaces the grid, and a part goes where the caret is", () => {
  const three = { ...formOf("table"), rows: Array.from({ length: 6 }, () => ({ cases: "1", noncases: "2" })) };
  expect(after(tabbed("22,31 / 9,64 / 14,40 / 21,47"), three, { key: "noncases", row: 1 })).toBe("22 31 / 9 64 / 14 40 / 21 47");
  expect(after(tabbed("22,31 / 9,64"), three, { key: "cases", row: 2 })).toBe("1 2 / 1 2 / 22 31 / 9 64 / 1 2 / 1 2");
  expect(after("9\t64", formOf("table"), { key: "cases", row: 1 })).toBe(" / 9 64");
  const town = exampleOf(formOf("standardize").variant);
  expect(after("1\n2\n3", town, { key: "weight", row: 0 })).toBe("0-14 4 9800 1 / 15-64 62 31500 2 / 65+ 181 7200 3");
  expect(after("1\n\n3\n", town, { key: "cases", row: 0 })).toBe("0-14 1 9800 / 15-64 31500 / 65+ 3 7200");
  expect(after("0\n1-4\n5+", town)).toBe("0 4 9800 / 1-4 62 31500 / 5+ 181 7200");
  expect(after("1 038\n2 100\n900", town, { key: "time", row: 0 })).toBe("0-14 4 1 038 / 15-64 62 2 100 / 65+ 181 900");
  for (const text of ["1 038", "1,038\r\n", "ice cream"]) expect(after(text, town)).toBe("one value");
});
