// A paste into a form. One that has no grid takes it as a grid of one row.
import type { Entry, Field, Grid } from "../form";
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

const isAsked = ({ kind, initial }: Field) => typeof kind === "string" && kind !== "text" && initial === undefined;

/** Nothing if the text is one value, or words for a field, which the browser pastes as usual. */
export function startPasting(text: string, before: Entry, caret: Caret): Pasting | "too large" | undefined {
  const block = blockOf(text);
  const cells = block.flat();
  if (cells.length < 2 || (caret.row === undefined && !cells.some(isFigure))) return undefined;
  if (cells.length > MOST_CELLS) return "too large";
  const grid: Grid = before.variant.grid ?? { rows: [""], columns: before.variant.fields.filter(isAsked) };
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
