// What each row of counts is for, and what it or its stratum is called.
import { chunks, type Grid } from "../form";
import { amountOf, isSum, type RowRole } from "./reading";
import { saysExposure, saysTotal, saysWithout } from "./words";

export interface Line {
  labels: string[];
  /** Its cells in the columns that can be added up. */
  counts: string[];
  /** The name or title that stands over its table, if one does. */
  over: string;
}

export interface Taken {
  role: RowRole;
  name: string;
}

const sums = (total: Line | undefined, parts: Line[]): boolean =>
  total !== undefined &&
  total.counts.length > 1 &&
  total.counts.some((cell) => amountOf(cell) > 0) &&
  total.counts.every((cell, j) =>
    isSum(
      cell,
      parts.map(({ counts }) => counts[j]),
    ),
  );

const joined = (words: string[]) => words.filter((word) => word !== "").join(", ");
const everyOther = (lines: Line[], side: number) => lines.filter((_, i) => i % 2 === side);

export function readRows(written: Line[], grid: Grid): Taken[] {
  const lines = withOuterLabels(written);
  const isTables = grid.rows?.length === 2;
  const called = lines.filter(({ labels, over }) => labels.some(saysTotal) || (saysTotal(over) && isOfStrata(lines, over)));
  const rest = lines.filter((line) => !called.includes(line));
  const spare = isTables ? spareInTables(rest) : spareInList(rest);
  const kept = rest.filter((line) => !spare.includes(line));
  const placed = isTables ? inTables(kept) : kept.map((line) => ({ role: 0, name: joined(line.labels) }));
  return lines.map((line, i) => {
    if (!called.includes(line)) return placed[kept.indexOf(line)] ?? { role: "total", name: "" };

    // A total is of its own table, of all rows, or of the same row of every table.
    const above = lines.slice(0, i);
    const run = above.slice(above.findLastIndex((each) => !kept.includes(each)) + 1);
    const below = lines.slice(i + 1, i + 3);
    const sources = [run, kept, ...(isTables ? [above.slice(-2), below, everyOther(kept, 0), everyOther(kept, 1)] : [])];
    return { role: sources.some((parts) => sums(line, parts)) ? "total" : "open", name: joined(line.labels) };
  });
}

// A title over the only table may speak of totals, and names no stratum.
const isOfStrata = (lines: Line[], over: string) => lines.filter((line) => line.over === over).length <= 3 && lines.length > 3;

// A label that spans several rows is written on the first.
function withOuterLabels(lines: Line[]): Line[] {
  let outer: string[] = [];
  return lines.map((line) => {
    const first = line.labels.findIndex((label) => label !== "");
    outer = line.labels.map((label, j) => (j < first ? (outer[j] ?? "") : label));
    return { ...line, labels: outer };
  });
}

// The last row, if it is the sum of the rest and its label is no age or dose.
function spareInList(lines: Line[]): Line[] {
  return lines.slice(-1).filter((last) => sums(last, lines.slice(0, -1)) && !/\d/.test(last.labels.join()));
}

// Totals that are not called so. One row may be the sum of two by chance, so it takes every third, an odd last, or a whole table.
function spareInTables(lines: Line[]): Line[] {
  const triples = chunks(lines, 3).filter(({ length }) => length === 3);
  const isInThrees = lines.length !== 4 && lines.length % 3 < 2;
  const at = [2, 0].find((k) => isInThrees && triples.every((rows) => sums(rows[k], rows.toSpliced(k, 1))));
  const thirds = triples.flatMap((rows) => rows.filter((_, k) => k === at));
  const others = lines.filter((line) => !thirds.includes(line));
  const last = others.length % 2 === 1 && sums(others.at(-1), others.slice(0, -1)) ? others.splice(-1) : [];
  const whole = chunks(others, 2).find((table) => {
    const strata = others.filter((line) => !table.includes(line));
    return [0, 1].every((side) => sums(table[side], everyOther(strata, side)));
  });
  return [...thirds, ...last, ...(whole ?? [])];
}

// One column of labels tells a table's two rows apart, and any others name its stratum.
function inTables(lines: Line[]): Taken[] {
  const columns = (lines[0]?.labels ?? []).map((_, j) =>
    lines.map((_, i) => lines.findLast(({ labels }, k) => k <= i && labels[j] !== "")?.labels[j] ?? ""),
  );
  const alternates = (labels: string[]) => chunks(labels, 2).every(([a, b]) => a !== b);
  const sides = columns.findLast((labels) => labels.every(saysExposure)) ?? columns.findLast(alternates) ?? [];
  const kinds = [...new Set(sides)];
  return lines.map(({ over }, i) => {
    const pair = kinds.length === 2 ? kinds : sides.slice(i - (i % 2), i - (i % 2) + 2);
    const name = joined(columns.filter((labels) => labels !== sides).map((labels) => labels[i] ?? ""));
    const [label = "", without] = [sides[i], pair.filter(saysWithout)];
    const shared = kinds.length > 2 ? sharedWords(pair) : "";
    const role = without.length === 1 ? Number(label === without[0]) : sides.length === 0 ? i % 2 : pair.indexOf(label);

    // Four doses are no two strata.
    const isPaired = kinds.length <= 2 || without.length === 1;
    return { role: isPaired && (kinds.length <= 2 || shared || name || over) ? role : "open", name: name || shared || over };
  });
}

// "Men", of "Men, exposed" and "Men, not exposed".
function sharedWords([first = "", second = ""]: string[]): string {
  const others = second.split(/[\s,:]+/);
  return first
    .split(/[\s,:]+/)
    .filter((word) => others.includes(word) && !saysExposure(word))
    .join(" ");
}
