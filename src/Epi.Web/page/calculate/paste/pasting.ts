// A paste into a form. One that has no grid takes it as a grid of one row.
import type { Entry, Grid, Variant } from "../form";
import { blockOf, isFigure } from "./block";
import { type Placed, place } from "./place";
import { read } from "./read";
import type { Reading, Target } from "./reading";

export interface Pasting {
  /** What the form held, which each new reading starts from. */
  before: Entry;
  target: Target;
  reading: Reading;
}

/** The input that has the caret: a column's or a field's key, and a column's row. */
export interface Caret {
  key: string;
  row?: number;
}

/** More cells than any form has use for, and too many to show. */
export const MOST_CELLS = 5000;

// The fields that start with a value are filled only by their headings.
const gridOf = ({ grid, fields }: Variant): Grid =>
  grid ?? {
    rows: [""],
    columns: fields
      .filter(({ kind }) => typeof kind === "string")
      .map((field) => ({ ...field, optional: field.optional || field.initial !== undefined })),
  };

/** Nothing if the text is one value, or words for a field, which the browser pastes as usual. */
export function startPasting(text: string, before: Entry, caret: Caret): Pasting | "too large" | undefined {
  const grid = gridOf(before.variant);
  const takesPercent = grid.columns.some(({ kind }) => kind === "percent");
  const block = blockOf(takesPercent ? text.replace(/(\d) ?%/g, "$1") : text);
  const cells = block.flat();
  if (cells.length < 2 || (caret.row === undefined && !cells.some(isFigure))) return undefined;
  if (cells.length > MOST_CELLS) return "too large";
  const column = grid.columns.findIndex(({ key }) => key === caret.key);
  const target = { grid, row: caret.row ?? 0, column: Math.max(0, column) };
  return { before, target, reading: read(block, target) };
}

/** The form after the paste, which is as before if it is refused. */
export function outcomeOf({ before, target, reading }: Pasting): { entry: Entry; placed: Placed } {
  const hasGrid = before.variant.grid !== undefined;
  const placed = place(reading, target, hasGrid ? before.rows : [before.fields]);
  if ("refusal" in placed) return { entry: before, placed };
  return { entry: hasGrid ? { ...before, rows: placed.rows } : { ...before, fields: placed.rows[0] ?? {} }, placed };
}
