// The one reader of a pasted block, for every form.
import { type Block, isFigure, isWord, turned } from "./block";
import { readColumns } from "./columns";
import { needed, type Reading, type RowRole, type Target } from "./reading";
import { readRows } from "./rows";
import { isTurned, meaningOf, saysTotal } from "./words";

export function read(block: Block, target: Target): Reading {
  const { grid } = target;
  const headings = block.filter((_, i) => !holdsCounts(block, i)).flatMap((cells) => cells.slice(1));
  const labels = block.filter((_, i) => holdsCounts(block, i)).flatMap((cells) => cells.slice(0, 2).filter(isWord));

  // A form of one row takes its numbers down a column as well as across.
  const isColumn = grid.rows?.length === 1 && block.every((cells) => cells.filter(isFigure).length <= 1);
  const turns = isColumn || isTurned(headings, labels, grid.columns, grid.rows?.length === 2 ? grid.rows : []);
  return { ...asItStands(turns ? turned(block.filter((cells) => !isTitle(cells))) : block, target), isTurned: turns };
}

const isTitle = (cells: string[]) => cells.length > 1 && cells.filter((cell) => cell !== "").length === 1 && cells.some(isWord);

function holdsCounts(block: Block, i: number): boolean {
  const [corner = "", ...cells] = block[i] ?? [];
  if (!block.some((row) => row.some(isFigure))) return true;
  const filled = [corner, ...cells].filter((cell) => cell !== "");

  // A list of ages may start with 0 and go on with 1-4.
  if (cells.length === 0) return isFigure(corner) || i > 0 || /\d/.test(corner);

  // Codes as headings, over columns that start to the right of the labels.
  const codes = cells.filter((cell) => cell !== "" && !saysTotal(cell)).sort();
  if (corner === "" && codes.join() === "0,1" && !block.slice(0, i).some((row) => row.some(isFigure))) return false;
  return filled.some(isFigure) && (filled.length > 1 || !block.every((row, k) => k === i || row.filter(isFigure).length > 1));
}

function asItStands(block: Block, target: Target): Omit<Reading, "isTurned"> {
  const { grid } = target;
  const isBody = block.map((_, i) => holdsCounts(block, i));
  const body = block.filter((_, i) => isBody[i]);
  const top = block.slice(0, isBody.indexOf(true)).filter((cells) => !isTitle(cells));
  const headings = (block[0] ?? []).map((_, j) =>
    top
      .map((cells) => cells[j])
      .join(" ")
      .trim(),
  );
  const columns = readColumns(body, headings, target);
  const pick = (cells: string[], wanted: (role: string) => boolean) => cells.filter((_, j) => wanted(columns[j] ?? ""));
  const isCount = (role: string) => role === "sum" || role === "open" || needed(grid).some(({ key }) => key === role);

  // A table is named by the nearest line over it that has only a name, or else by the corner of its headings.
  const sources = block.map((_, i) => {
    const end = isBody.lastIndexOf(false, i);
    const above = block.slice(end < 0 ? 0 : isBody.lastIndexOf(true, end) + 1, end + 1);
    return above.findLast((cells) => cells.filter((cell) => cell !== "").length === 1) ?? above.findLast(([corner]) => corner);
  });
  const taken = readRows(
    block.flatMap((cells, i) =>
      isBody[i]
        ? {
            labels: pick(cells, (role) => role === "label"),
            counts: pick(cells, isCount),
            over: (grid.adds && grid.rows && sources[i]?.find((cell) => cell !== "")) || "",
          }
        : [],
    ),
    grid,
  );

  // Headings that come again must not move the columns.
  const agrees = (cells: string[]) =>
    cells.every((cell, j) => {
      const meaning = meaningOf(cell, grid.columns);
      const moved = top.some((row) => row.includes(cell)) && !top.some((row) => row[j] === cell);
      return !isCount(columns[j] ?? "") || cell === "" || (!moved && (meaning === undefined || meaning === columns[j]));
    });
  const roleOf = (cells: string[], i: number): RowRole => {
    if (cells.filter((cell) => cell !== "").length === 1) return "name";
    return i < isBody.indexOf(true) || agrees(cells) ? "heading" : "open";
  };
  return {
    block,
    columns,
    rows: block.map((cells, i) => taken[body.indexOf(cells)]?.role ?? roleOf(cells, i)),
    names: block.map((cells) => taken[body.indexOf(cells)]?.name ?? ""),
  };
}
