import { expect, test } from "@playwright/test";
import { FORMS } from "../page/calculate/forms";
import { readNumber } from "../page/calculate/numbers";
import { paste } from "../page/calculate/paste";

test("numbers are read as they were meant, or asked about", () => {
  for (const text of ["1038", " 1,038 ", "1.038", "1 038", "1'038", "1038.0"]) expect(readNumber(text, "count")).toBe(1038);
  for (const text of ["12.5", "12,5", "12.5000"]) expect(readNumber(text, "amount")).toBe(12.5);
  for (const text of ["1,234,567", "1.234.567", "1 234 567"]) expect(readNumber(text, "amount")).toBe(1234567);
  for (const text of ["1,234.5", "1.234,5"]) expect(readNumber(text, "amount")).toBe(1234.5);
  expect(readNumber("0,125", "amount")).toBe(0.125);
  expect(readNumber("8.2 %", "percent")).toBe(0.082);
  expect(readNumber("12.500", "amount")).toBe("Write 12500, or 12.5000 if those are decimals.");
  for (const text of ["-3", "1.5", "1,03,8", "1 2", "12a", "0x10", "1e3", "."])
    expect(typeof readNumber(text, "count")).toBe("string");
});

test("a pasted block loses only labels and true totals, and says so", () => {
  const { grid = { columns: [] } } = FORMS[0].variants[0];
  const pasted = (text: string, row = 0, column = 0) => paste(text, grid, [{}, {}], row, column);
  const rows = [
    { cases: "19", noncases: "135" },
    { cases: "15", noncases: "199" },
  ];
  expect(pasted("19\t135\r\n15\t199\r\n", 1, 1)).toEqual({ rows });
  expect(pasted("19 135\n15 199")).toEqual({ rows });
  expect(pasted("19\t135\n15\t199\n19\t135\n15\t199")).toEqual({ rows: [...rows, ...rows] });
  expect(pasted("\tIll\tWell\tAll\nYes\t19\t135\t154\nNo\t15\t199\t214\nAll\t34\t334\t368")).toEqual({
    rows,
    remark: expect.stringMatching(/“Ill”, “Well”.*“Yes”, “No”.*the totals/),
  });
  expect(pasted("19\t135\t154\n15\t199\t214\n34\t334\t369")).toHaveProperty("refusal");
  expect(pasted("19\t135\n15\t199\n34\t334")).toHaveProperty("refusal");
  expect(pasted("1 038")).toBeUndefined();
});
