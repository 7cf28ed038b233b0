// Puts a block into a form's rows as it was read, or says why it does not fit.
import { chunks, type Entry, type Grid, isBlank, rowsToAdd, STRATUM } from "../form";
import { figureOf, isFigure } from "./block";
import { amountOf, isSum, needed, partsOf, type Reading, type Target } from "./reading";
import { saysTotal } from "./words";

type Rows = Entry["rows"];

export type Placed = { rows: Rows; remarks: string[] } | { refusal: string };

const listed = (words: string[]) => new Intl.ListFormat("en").format(words.map((word) => `“${word}”`));

/** The shape of a block that fits, in words. */
export function shapeOf(grid: Grid): string {
  const columns = `the columns ${listed(grid.columns.filter(({ optional }) => !optional).map(({ label }) => label))}`;
  if (!grid.rows) return `What fits here has a row for each ${grid.columns[0]?.label.toLowerCase()}, and ${columns}.`;
  if (grid.rows.length === 1) return `What fits here is one row with ${columns}.`;
  return `What fits here has the rows ${listed(grid.rows)}${grid.adds ? `, for each ${grid.adds}` : ""}, and ${columns}.`;
}

export function place(reading: Reading, target: Target, old: Rows): Placed {
  const { grid } = target;
  const refuse = (why: string) => ({ refusal: `Nothing was pasted. ${why} ${shapeOf(grid)}` });
  const fault = faultOf(reading, grid);
  if (fault) return refuse(fault);

  const size = grid.rows?.length ?? 1;
  const lines = reading.rows.flatMap((side, i) => (typeof side === "number" ? { side, i, name: reading.names[i] ?? "" } : []));
  const { derived } = summed(reading, grid);
  const isWide = needed(grid).every(({ key }) => key === derived || reading.columns.includes(key));

  // One row on its own goes where the caret is, unless its label says otherwise.
  const isLone = lines.length === 1;
  const tables = size === 1 || isLone ? chunks(lines, 1) : inTables(lines);
  if (!isLone && tables.some((table) => table.map(({ side }) => side).join() !== (size === 1 ? "0" : "0,1")))
    return refuse("Its rows do not make whole tables.");
  if (grid.rows && !grid.adds && tables.length > 1) return refuse("It has too many rows.");
  const [, ...others] = tables.map(([line]) => line?.name);
  const areNamed =
    !grid.rows || others.some((name) => name !== tables[0]?.[0]?.name) || (others.length === 0 && target.row >= size);
  const label = grid.rows ? (grid.adds ? STRATUM : undefined) : grid.columns.find(({ kind }) => kind === "text");
  const hasNames = label && areNamed && lines.some(({ name }) => name !== "");
  const added = tables.flat().map(({ i, side, name }) => ({
    ...valuesOf(reading, i, grid),
    ...(hasNames && side === 0 ? { [label.key]: name } : {}),
  }));

  // A whole block at the top takes the place of all that was there, so that no old row is counted with the new.
  const start = target.row - (target.row % size);
  const top = isLone ? (reading.columns.includes("label") ? start + (lines[0]?.side ?? 0) : target.row) : start;
  const replaces = isWide && !isLone && top === 0;
  const rows = old.slice(0, replaces ? added.length : undefined);
  while (rows.length < top + added.length) rows.push(...rowsToAdd(grid));
  for (const [k, values] of added.entries()) rows[top + k] = { ...(replaces && hasNames ? {} : rows[top + k]), ...values };

  const rest = old.filter((row, k) => (k < top || k >= top + added.length) && !isBlank(grid.columns, row)).length;
  const earlier = rest === 1 ? "1 earlier row" : `${rest} earlier rows`;
  const taken = grid.columns.find(({ key }) => key === derived)?.label;
  const remarks = [
    reading.isTurned && "Its rows and columns were swapped, to match the form's.",
    tables.some(([a, b]) => a && b && a.i > b.i) && "Its rows were put in the form's order.",
    taken && `“${taken}” was worked out from the total.`,
    rest > 0 &&
      (replaces ? `It took the place of all that was here, with ${earlier} beyond it.` : `The form still holds ${earlier}.`),
  ];
  return { rows, remarks: remarks.filter((remark) => typeof remark === "string") };
}

// Neighbors make a table, unless the block is sorted by exposure, when the names bring its rows together.
function inTables<T extends { side: number; name: string }>(lines: T[]): T[][] {
  const pairs = chunks(lines, 2);
  const named = [...new Set(lines.map(({ name }) => name))].map((name) => lines.filter((line) => line.name === name));
  const areNeighbors = pairs.every(([a, b]) => a?.side !== b?.side && (a?.name === b?.name || !a?.name || !b?.name));
  return (areNeighbors ? pairs : named).map((table) => table.toSorted((a, b) => a.side - b.side));
}

/** Where the sum is, and the key of the part that must be worked out from it, if one must. */
function summed({ columns }: Reading, grid: Grid): { sum: number; parts: number[]; derived?: string } {
  const keys = partsOf(grid).map(({ key }) => key);
  const [sum, parts] = [columns.indexOf("sum"), keys.map((key) => columns.indexOf(key)).filter((j) => j >= 0)];
  return { sum, parts, derived: sum >= 0 && parts.length === 1 ? keys.find((key) => !columns.includes(key)) : undefined };
}

function valuesOf(reading: Reading, i: number, grid: Grid): Record<string, string> {
  const cells = reading.block[i] ?? [];
  const { sum, parts, derived } = summed(reading, grid);
  const given = grid.columns.flatMap(({ key }) => {
    const cell = cells[reading.columns.indexOf(key)];
    return cell === undefined ? [] : [[key, figureOf(cell) ?? cell]];
  });
  const rest = String(amountOf(cells[sum]) - amountOf(cells[parts[0] ?? -1]));
  return Object.fromEntries(derived ? [...given, [derived, rest]] : given);
}

function faultOf(reading: Reading, grid: Grid): string | undefined {
  const { block, rows, columns } = reading;
  const body = block.filter((_, i) => typeof rows[i] === "number");
  const { sum, parts, derived } = summed(reading, grid);
  const open = rows.indexOf("open");
  const twice = grid.columns.find(({ key }) => columns.indexOf(key) !== columns.lastIndexOf(key));
  const missing = needed(grid).filter(({ key }) => key !== derived && !columns.includes(key));
  const isPart = !columns.includes("sum") && !columns.includes("out");
  const hasPlace = grid.columns.some(({ key, kind }) => columns.includes(kind === "text" ? "label" : key));

  if (columns.includes("open")) return `It is not clear what column ${columns.indexOf("open") + 1} is: choose it below.`;
  if (twice) return `More than one column is “${twice.label}”.`;
  if (missing.length > 0 && !(isPart && hasPlace)) return `It has no column for ${listed(missing.map(({ label }) => label))}.`;
  if (open >= 0) {
    if (!block[open]?.some(isFigure)) return `The headings in row ${open + 1} differ from the first.`;
    return block[open]?.some(saysTotal)
      ? `Row ${open + 1} is called a total, but is not the sum of the other rows.`
      : `It is not clear what row ${open + 1} is.`;
  }
  if (body.length === 0) return "It has no row of numbers.";
  const wrong = body.find((cells) => {
    const given = parts.map((j) => cells[j]);
    return sum >= 0 && !(derived ? amountOf(cells[sum]) >= amountOf(given[0]) : isSum(cells[sum], given));
  });
  return wrong && `In row ${block.indexOf(wrong) + 1} the total does not agree with the other numbers.`;
}
