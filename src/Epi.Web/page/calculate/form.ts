// What a form is, and how what was typed into one becomes calls.
import type { Call } from "./calls";
import { type Kind, readNumber } from "./numbers";

export interface Field {
  /** Its name in a link, which must never change. */
  key: string;
  label: string;
  /** A kind of number; text; or the options to choose among, by their values. */
  kind: Kind | "text" | Record<string, string>;
  /** What it holds at first. */
  initial?: string;
  optional?: boolean;
  /** What is wrong with a number that it cannot hold, in its own units. A percentage comes as a fraction. */
  check?(value: number): string | undefined;
  /** What Epi's problems call it, if not by its key. */
  argument?: string;
}

export interface Grid {
  /** The rows of one table. With none, the rows are a list that can grow. */
  rows?: string[];
  columns: Field[];
  /** What can be added, if anything: a whole table, or a row of the list. */
  adds?: string;
  totals?: boolean;
}

export interface Values {
  number(key: string): number;
  text(key: string): string;
  has(key: string): boolean;
  /** Of a row of the grid: its place among all of them, blank ones too. */
  index: number;
}

export interface Variant {
  key: string;
  label: string;
  hint?: string;
  grid?: Grid;
  fields: Field[];
  /** For each field and column, by its key. */
  example: Record<string, (string | number)[] | string | number>;
  /** The first call gives the picture, the sentences and the steps. */
  calls(values: Values, rows: Values[]): Call[];
}

export interface Form {
  key: string;
  title: string;
  /** What the choice among variants is called. */
  choice?: string;
  variants: [Variant, ...Variant[]];
}

type Texts = Record<string, string>;

/** All that is typed into a form. Its variants share whatever has the same key. */
export interface Entry {
  variant: Variant;
  fields: Texts;
  rows: Texts[];
}

const FIRST_ROWS = 3;

/** A stratum's name, which its first row holds. */
export const STRATUM: Field = { key: "stratum", label: "Stratum", kind: "text", optional: true };

/** The rows of each stratum, if the form can have strata. */
export const strataOf = ({ variant: { grid }, rows }: Entry): Texts[][] =>
  grid?.rows && grid.adds ? chunks(rows, grid.rows.length) : [];

export const isBlank = (columns: Field[], row: Texts): boolean => columns.every((column) => textOf(column, row).trim() === "");

export const rowsToAdd = (grid?: Grid): Texts[] => Array.from({ length: grid?.rows?.length ?? 1 }, () => ({}));

export function blank(variant: Variant): Entry {
  return { variant, fields: {}, rows: Array.from({ length: variant.grid?.rows?.length ?? FIRST_ROWS }, () => ({})) };
}

/** An entry from the values of each key: one for a field, and one in each row for a column. */
export function filled(variant: Variant, valuesOf: (key: string) => string[]): Entry {
  const { grid } = variant;
  const entry = blank(variant);
  for (const { key } of variant.fields) {
    const [value] = valuesOf(key);
    if (value !== undefined) entry.fields[key] = value;
  }
  for (const { key } of grid?.columns ?? []) {
    const values = valuesOf(key);
    while (grid?.adds && entry.rows.length < values.length) entry.rows.push(...rowsToAdd(grid));
    entry.rows = entry.rows.map((row, i) => ({ ...row, [key]: values[i] ?? "" }));
  }
  const names = valuesOf(STRATUM.key);
  for (const [i, [first = {}]] of strataOf(entry).entries()) first[STRATUM.key] = names[i] ?? "";
  return entry;
}

export const exampleOf = (variant: Variant): Entry => filled(variant, (key) => [variant.example[key] ?? []].flat().map(String));

export function textOf(field: Field, texts: Texts): string {
  const text = texts[field.key] ?? field.initial;
  if (typeof field.kind === "string") return text ?? "";
  return text !== undefined && Object.hasOwn(field.kind, text) ? text : (Object.keys(field.kind)[0] ?? "");
}

/** The field's number, or what is wrong with it; nothing if it is blank or holds no number. */
export function numberOf(field: Field, texts: Texts): number | string | undefined {
  const text = textOf(field, texts).trim();
  return text === "" || field.kind === "text" || typeof field.kind === "object" ? undefined : readNumber(text, field.kind);
}

export function faultOf(field: Field, texts: Texts): string | undefined {
  const number = numberOf(field, texts);
  return typeof number === "number" ? field.check?.(number) : number;
}

/** The calls, once every needed value is there and none is wrong. Rows or tables that are wholly blank are passed over. */
export function callsOf({ variant, fields, rows }: Entry): Call[] | undefined {
  const columns = variant.grid?.columns ?? [];
  const used = chunks(rows, variant.grid?.rows?.length ?? 1)
    .filter((table) => table.some((row) => !isBlank(columns, row)))
    .flat();

  // An optional column is filled in every row, or in none.
  const wanted = columns.filter((column) => !column.optional || used.some((row) => textOf(column, row).trim() !== ""));
  const isGiven = (field: Field, texts: Texts) => textOf(field, texts).trim() !== "" && !faultOf(field, texts);
  const isWhole =
    variant.fields.every((field) => isGiven(field, fields) || (field.optional && !faultOf(field, fields))) &&
    used.every((row) => wanted.every((column) => isGiven(column, row))) &&
    (!variant.grid || used.length > 0);
  if (!isWhole) return undefined;
  return variant.calls(
    valuesIn(variant.fields, fields),
    used.map((row) => valuesIn([...columns, STRATUM], row, rows.indexOf(row))),
  );
}

export function chunks<T>(items: T[], size: number): T[][] {
  return Array.from({ length: Math.ceil(items.length / size) }, (_, i) => items.slice(i * size, (i + 1) * size));
}

function valuesIn(fields: Field[], texts: Texts, index = 0): Values {
  const find = (key: string): Field => {
    const field = fields.find((each) => each.key === key);
    if (!field) throw new Error(`This form has no field ${key}.`);
    return field;
  };
  const text = (key: string) => textOf(find(key), texts).trim();
  return { index, text, has: (key) => text(key) !== "", number: (key) => Number(numberOf(find(key), texts)) };
}
