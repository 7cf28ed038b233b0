import { expect, test } from "@playwright/test";
import { readNumber } from "../page/calculate/numbers";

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
