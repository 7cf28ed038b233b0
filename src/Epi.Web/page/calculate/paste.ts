// A block of cells from a spreadsheet, which may bring its labels and totals along.
import { type Entry, type Grid, rowsToAdd } from "./form";
import { readNumber } from "./numbers";

export type Pasted = { rows: Entry["rows"]; remark?: string } | { refusal: string };

const isNumber = (cell: string) => /^[-−]?[\d.,'’\s]+$/.test(cell);
const isLabel = (cell: string) => cell !== "" && !isNumber(cell);
const quoted = (labels: string[]) => labels.map((label) => `“${label}”`).join(", ");

/** The rows with the text put in at a cell, or nothing if it is a single value. */
export function paste(text: string, grid: Grid, rows: Entry["rows"], row: number, column: number): Pasted | undefined {
  const lines = text.split(/\r\n?|\n/).filter((line) => line.trim() !== "");
  const separator = text.includes("\t") ? "\t" : lines.length > 1 ? /\s*;\s*|\s+/ : ";";
  let block = lines.map((line) => (separator === "\t" ? line : line.trim()).split(separator).map((cell) => cell.trim()));
  if (block.flat().length < 2) return undefined;

  const takesWords = grid.columns[column]?.kind === "text";
  const remarks: string[] = [];
  const [first = []] = block;
  if (
    block.length > 1 &&
    first.some(isLabel) &&
    !first.slice(first.length > 1 ? 1 : 0).some(isNumber) &&
    (first.length > 1 || !takesWords)
  ) {
    remarks.push(`the headings ${quoted(first.filter(isLabel))}`);
    block = block.slice(1);
  }
  if (!takesWords && block.every(([cell = ""]) => isLabel(cell))) {
    remarks.push(`the labels ${quoted(block.map(([cell = ""]) => cell))}`);
    block = block.map((cells) => cells.slice(1));
  }
  if (grid.totals && hasTotals(block)) {
    remarks.push("the totals");
    block = block.slice(0, -1).map((cells) => cells.slice(0, -1));
  }

  // A whole table goes where a table starts, whichever of its cells has the caret.
  const [height, width] = [block.length, Math.max(...block.map((cells) => cells.length))];
  const size = grid.rows?.length ?? 1;
  const isWhole = width === grid.columns.length && height % size === 0;
  const [top, left] = isWhole ? [row - (row % size), 0] : [row, column];
  const fitsDown = (top % size) + height <= size || (grid.adds !== undefined && (isWhole || size === 1));
  if (left + width > grid.columns.length || !fitsDown)
    return { refusal: `A block of ${height} by ${width} cells does not fit here, so nothing was pasted.` };

  const result = rows.map((each) => ({ ...each }));
  while (result.length < top + height) result.push(...rowsToAdd(grid));
  block.forEach((cells, i) => {
    const pairs = grid.columns.slice(left, left + width).map(({ key }, j) => [key, cells[j] ?? ""]);
    result[top + i] = { ...result[top + i], ...Object.fromEntries(pairs) };
  });
  const remark = `Pasted without ${remarks.join(" and ")}. Check that the rows and columns are in the grid's order.`;
  return { rows: result, remark: remarks.length > 0 ? remark : undefined };
}

// Three by three, where the last row and the last column really are the sums.
function hasTotals(block: string[][]): boolean {
  const numbers = block.map((cells) => cells.map((cell) => Number(readNumber(cell, "count"))));
  const addsUp = (line: (number | undefined)[]) => line.length === 3 && Number(line[0]) + Number(line[1]) === line[2];
  return numbers.every(addsUp) && [0, 1, 2].every((j) => addsUp(numbers.map((line) => line[j])));
}
