// What each row and column of a block is taken for. The reader proposes it, the user may change it, and `place` acts on it.
import type { Field, Grid } from "../form";
import { readNumber } from "../numbers";
import { type Block, figureOf } from "./block";

/** Where a block is pasted: into which grid, with the caret in which of its cells. */
export interface Target {
  grid: Grid;
  row: number;
  column: number;
}

/** A number is a row of counts: which row of its table, or 0 in a list. "open" is a row of counts that has no place yet. */
export type RowRole = number | "heading" | "name" | "total" | "out" | "open";

/** A field's key, or "label", "sum", "out" or "open". */
export type ColumnRole = string;

export interface Reading {
  block: Block;
  /** Whether the block's rows were the pasted columns. */
  isTurned: boolean;
  rows: RowRole[];
  columns: ColumnRole[];
  /** For each row, what it is called in a list, or else the name of its stratum. */
  names: string[];
}

export const numbered = (grid: Grid): Field[] => grid.columns.filter(({ kind }) => kind !== "text");
export const needed = (grid: Grid): Field[] => numbered(grid).filter(({ optional }) => !optional);

/** The two columns that share out a row's people, so that either follows from the other and their sum. */
export function partsOf(grid: Grid): Field[] {
  const parts = needed(grid);
  return parts.length === 2 && parts.every(({ key, kind }) => kind === "count" && key !== "total") ? parts : [];
}

/** For comparing sums. NaN if the cell holds no number. */
export function amountOf(cell = ""): number {
  const read = [readNumber(figureOf(cell) ?? "", "count"), readNumber(figureOf(cell) ?? "", "amount")];
  return read.find((each) => typeof each === "number") ?? Number.NaN;
}

/** Whether a cell is the sum of two or more others. Numbers with decimals may each have been rounded. */
export function isSum(total: string | undefined, parts: (string | undefined)[]): boolean {
  const amounts = [total, ...parts].map(amountOf);
  const [whole = 0, ...rest] = amounts;
  const decimals = Math.max(...amounts.map((amount) => String(amount).split(".")[1]?.length ?? 0));
  const slack = decimals === 0 ? 0 : (amounts.length / 2) * 10 ** -decimals;
  return rest.length > 1 && Math.abs(whole - rest.reduce((a, b) => a + b)) <= slack;
}
