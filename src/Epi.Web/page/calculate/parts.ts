// The fields and pieces of calls that several forms share.
import { type Argument, type Call, call, constant, tuple } from "./calls";
import { chunks, type Field, STRATUM, type Values } from "./form";

export const count = (key: string, label: string): Field => ({ key, label, kind: "count" });
export const amount = (key: string, label: string, initial?: string): Field => ({ key, label, kind: "amount", initial });
export const positive = (field: Field): Field => ({
  ...field,
  check: (value) => (value > 0 ? undefined : "Write a number above 0."),
});
export const percent = (key: string, label: string, initial?: string): Field => ({
  key,
  label,
  kind: "percent",
  initial,
  check: (share) => (share > 0 && share < 1 ? undefined : "Write a percentage above 0 and below 100."),
});

/** A percentage that is never small, so that 0.95 or 5 in it is a slip. */
export const highPercent = (key: string, label: string, initial: string, least: number): Field => ({
  ...percent(key, label, initial),
  check: (share) =>
    share >= least / 100 && share < 1 ? undefined : `Write a percentage from ${least} to below 100, such as ${initial}.`,
});
export const text = (key: string, label: string): Field => ({ key, label, kind: "text" });
export const optional = (field: Field): Field => ({ ...field, optional: true });

export const level = highPercent("level", "Confidence level", "95", 50);
export const names = [optional(text("exposure", "Exposure")), optional(text("outcome", "Outcome"))];
export const unit: Field = {
  key: "unit",
  label: "Time is in",
  kind: { Years: "Person-years", Months: "Person-months", Weeks: "Person-weeks", Days: "Person-days" },
};

/** The call with the confidence level, unless that is the usual one. */
export const at = (values: Values, base: Call): Call =>
  base.with({ level: values.number("level") === 0.95 ? undefined : values.number("level") });

export const time = (values: Values, x: number): Call => call(values.text("unit"), x);

/** A table's cells, row by row. */
export const cells = (rows: Values[], ...keys: string[]): Argument[] => rows.flatMap((row) => keys.map((key) => row.number(key)));

export function labeled(values: Values, table: Call): Call {
  return values.has("exposure") || values.has("outcome")
    ? table.dot("Labeled", values.text("exposure") || "exposure", values.text("outcome") || "outcome")
    : table;
}

/** The table of each two rows; several are strata. */
export function tables(rows: Values[], table: (rows: Values[]) => Call): Call {
  const nameOf = ([first]: Values[]) => first?.text(STRATUM.key) || `Stratum ${(first?.index ?? 0) / 2 + 1}`;
  const strata = chunks(rows, 2).map((pair) => tuple(nameOf(pair), table(pair)));
  return strata.length === 1 ? table(rows) : call("Stratify", ...strata);
}

/** The choice of a method. A warning that advises one of its options has the form offer it. */
export const methods = (kind: Record<string, string>): Field => ({ key: "method", label: "Interval", kind });
export const method = (values: Values): Argument => constant(`Method.${values.text("method")}`);

/** An analysis has no method of its own, so the methods for small counts come after it. */
export const forSmallCounts = methods({ Wald: "Usual", Small: "Also for small counts" });

export const score = (table: Call, measure: string): Call => table.dot(measure, constant("Method.Score"));
export const exact = (table: Call, measure: string): Call => table.dot(measure, constant("Method.Exact"));

/** The estimates, if they were asked for, under one title. */
export function ifSmall(values: Values, estimates: Call[], title = "For small counts"): Call[] {
  return values.text("method") === "Small"
    ? titled(
        title,
        estimates.map((each) => at(values, each)),
      )
    : [];
}

export const titled = (title: string, results: Call[]): Call[] =>
  results.map((result, i) => (i === 0 ? result.dot("Titled", title) : result));
