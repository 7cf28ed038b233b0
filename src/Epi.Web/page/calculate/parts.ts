// The fields and pieces of calls that several forms share.
import { type Argument, type Call, call, tuple } from "./calls";
import { chunks, type Field, type Values } from "./form";

export const count = (key: string, label: string): Field => ({ key, label, kind: "count" });
export const amount = (key: string, label: string, initial?: string): Field => ({ key, label, kind: "amount", initial });
export const percent = (key: string, label: string, initial?: string): Field => ({ key, label, kind: "percent", initial });
export const text = (key: string, label: string): Field => ({ key, label, kind: "text" });
export const optional = (field: Field): Field => ({ ...field, optional: true });

export const level = percent("level", "Confidence level", "95");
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
  const strata = chunks(rows, 2).map((pair, i) => tuple(`Stratum ${i + 1}`, table(pair)));
  return strata.length === 1 ? table(rows) : call("Stratify", ...strata);
}
