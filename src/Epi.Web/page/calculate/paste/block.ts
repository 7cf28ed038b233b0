// Pasted text as a rectangle of cells.

export type Block = string[][];

const NUMBER = /^[-−]?[.,]?\d[\d.,'’\s]*$/;

/** A cell's number as it is written, less any share in brackets after it: 22 of "22 (41.5%)". Nothing if it holds no number. */
export function figureOf(cell: string): string | undefined {
  const figure = cell.replace(/\s*\([\d.,\s]+%?\)$/, "");
  return NUMBER.test(figure) ? figure : undefined;
}

export const isFigure = (cell: string): boolean => figureOf(cell) !== undefined;
export const isWord = (cell: string): boolean => cell !== "" && !isFigure(cell);
export const turned = (block: Block): Block => (block[0] ?? []).map((_, j) => block.map((cells) => cells[j] ?? ""));

/** The cells, with no row or column that is wholly blank. */
export function blockOf(pasted: string): Block {
  const text = pasted.replace(/\r\n?/g, "\n").replace(/[\u200b-\u200f\ufeff]/g, "");
  const separator = separatorOf(text);
  const all = separator ? delimited(text, separator) : spaced(text);
  const width = all.reduce((most, cells) => Math.max(most, cells.length), 0);

  // A gap in a lone column is a cell, or those below it would move up.
  const rows = all.filter((cells) => width === 1 || !/^[-─=+: ]*$/.test(cells.join("")));
  const used = Array.from({ length: width }, (_, j) => j).filter((j) => rows.some((cells) => cells[j]));
  return rows.map((cells) => used.map((j) => cells[j] ?? ""));
}

// A comma parts cells only where it cannot be part of a number. In one line of words it is punctuation.
function separatorOf(text: string): string | undefined {
  const lines = text.trim().split("\n");
  const withDigits = lines.filter((line) => /\d/.test(line));
  const hasCommas =
    lines.length > 1 &&
    withDigits.every((line) => line.includes(",")) &&
    withDigits.some((line) => /\D,|,\D|,\d{1,2},|,\d{4}/.test(line));
  return ["\t", "|", ";"].find((mark) => text.includes(mark)) ?? (hasCommas ? "," : undefined);
}

// A spreadsheet quotes a cell that holds the separator or a line break.
function delimited(text: string, separator: string): Block {
  const cell = new RegExp(`(?:"((?:[^"]|"")*)"|([^${separator}\\n]*))([${separator}\\n])`, "gy");
  const rows: Block = [[]];
  for (const [, quoted, plain = "", end] of `${text}\n`.matchAll(cell)) {
    rows.at(-1)?.push((quoted?.replaceAll('""', '"') ?? plain).replace(/[ \n]+/g, " ").trim());
    if (end === "\n") rows.push([]);
  }
  return rows;
}

// Text set out with spaces: each line is a label and then numbers. A space parts no cells where it may group digits.
function spaced(text: string): Block {
  const lines = text.trim().split("\n");
  if (lines.length === 1) return [lines];
  const gap = /\d 0\d\d\b/.test(text) ? / {2,}/ : / +(?!\()/;
  const parted = lines.map((line) => {
    const words = line.trim().split(gap);
    const start = words.findLastIndex((word) => !isFigure(word.replace(/%$/, ""))) + 1;
    return { line: line.trim(), words, start };
  });
  const width = parted.reduce((most, { words, start }) => Math.max(most, words.length - start), 0);
  if (width < 2) return lines.map((line) => [line.trim()]);
  return parted.map(({ line, words, start }) => {
    // A lone number after a word, among longer rows, is part of a name: Stratum 2.
    if (words.length - start > (start > 0 ? 1 : 0)) return [words.slice(0, start).join(" "), ...words.slice(start)];
    const headings = [line.split(/ {2,}/), words].find(({ length }) => length >= width);
    return headings ? [headings.slice(0, -width).join(" "), ...headings.slice(-width)] : [line];
  });
}
