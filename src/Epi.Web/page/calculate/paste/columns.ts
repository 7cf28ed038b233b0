// What each column of a block is for.
import { type Block, isFigure, isWord, turned } from "./block";
import { amountOf, type ColumnRole, isSum, needed, numbered, partsOf, type Target } from "./reading";
import { meaningOf, saysTotal } from "./words";

/** The roles, from the rows of counts and the heading over each column. */
export function readColumns(body: Block, headings: string[], { grid, column: caret }: Target): ColumnRole[] {
  const cells = turned(body);
  const wanted = needed(grid);
  const meanings = headings.map((heading) => (heading === "" ? undefined : meaningOf(heading, grid.columns)));
  const start = labelCount(cells, headings, meanings, wanted.length, grid.columns[caret]?.kind === "text");
  const roles = cells.map((column, j): ColumnRole => {
    if (j < start) return "label";
    return column.some(isFigure) ? (meanings[j] !== "label" && meanings[j]) || "open" : "out";
  });
  const open = () => roles.flatMap((role, j) => (role === "open" ? [j] : []));
  const missing = () => wanted.filter(({ key }) => !roles.includes(key));

  // A spare column that is the sum of the two before it is their total.
  const counts = roles.flatMap((role, j) => (role === "label" || role === "out" ? [] : [j]));
  const [a = -1, b = -1, c = -1] = counts;
  const addsUp = (sum: number, ...parts: number[]) =>
    body.every((row) =>
      isSum(
        row[sum],
        parts.map((j) => row[j]),
      ),
    );
  if (partsOf(grid).length > 0 && roles[c] === "open" && addsUp(c, a, b)) roles[c] = "sum";
  else if (partsOf(grid).length > 0 && roles[a] === "open" && addsUp(a, b, c)) roles[a] = "sum";

  // Under a heading that is not understood, the larger of two columns may as well be everyone as the non-cases.
  const isUnknown = (j: number) => roles[j] === "open" && headings[j] !== "";
  const holds = (j: number, part: number) => isUnknown(j) && body.every((row) => amountOf(row[j]) >= amountOf(row[part]));
  const mayBeSum = partsOf(grid).length > 0 && counts.length === 2 && !roles.includes("sum") && (holds(a, b) || holds(b, a));

  // Columns that say nothing of themselves go in order, if there are just enough. A few bare ones go where the caret is.
  const isBare = open().length === counts.length && !roles.includes("out");
  const fromCaret = numbered(grid).filter((field) => grid.columns.indexOf(field) >= caret);
  const [gaps, isSummed] = [missing(), roles.includes("sum") && partsOf(grid).length > 0];
  const inOrder = !mayBeSum && (open().length === gaps.length || (isSummed && open().length === 1 && gaps.length === 2));
  const places = inOrder ? gaps : isBare && open().length < wanted.length ? fromCaret : [];
  if (places.length >= open().length) for (const [i, j] of open().entries()) roles[j] = places[i]?.key ?? "open";

  // What is left over is left out if its heading shows that the user knows it for something else.
  const isFilled = missing().length === 0;
  const spare = missing().map(({ key }) => key);
  const isCrowded = open().length > spare.length;
  return roles.map((role, j) => {
    if (role === "sum" && !isSummed) return "out";
    if (role !== "open") return role;

    // Of too many, the last stay open. That refuses the block until the user has said what they are.
    return isFilled && headings[j] !== "" ? "out" : (isCrowded && spare.shift()) || role;
  });
}

// Labels come first. They may be numbers, as ages and doses are, where enough columns of numbers follow.
function labelCount(
  cells: Block,
  headings: string[],
  meanings: (string | undefined)[],
  wanted: number,
  isAtLabels: boolean,
): number {
  const isLabels = (column: string[], j: number) => {
    if (!column.some(isFigure)) return true;
    const after = cells.slice(j + 1).filter((later) => later.some(isFigure));
    if (after.length < wanted) return j === 0 && isAtLabels && (column.some(isWord) || (cells.length === 1 && !meanings[j]));
    if (meanings[j] !== undefined) return meanings[j] === "label";
    if (headings[j] === "" && headings.some((heading) => heading !== "")) return true;
    if (column.some((cell) => cell === "" || saysTotal(cell) || (j === 0 && isWord(cell))))
      return j === 0 || after.length === wanted;
    const [second = [], third = []] = after;
    return j === 0 && isAtLabels && !column.every((cell, i) => isSum(third[i], [cell, second[i]]));
  };
  const count = cells.findIndex((column, j) => !isLabels(column, j));
  return count < 0 ? cells.length : count;
}
