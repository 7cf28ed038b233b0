// The notebook's cells: editing them, storing them, and keeping in step with other tabs.
import { notify, withdraw } from "../notices";
import type { Output } from "../protocol";
import { Kept } from "../storage";
import { Store } from "../store";
import { offerUndo } from "./undo";

export interface Cell {
  id: number;
  code: string;
  outputs: Output[];
  /** The code that gave the outputs. */
  ran?: string;
  /** "lost" is a cell whose variables went with a stopped engine. */
  state?: "waiting" | "running" | "lost";
  /** Whether a cell above it, or a file, has changed since it gave its outputs. */
  isStale?: boolean;
  focus?: number;
}

const isCodes = (data: unknown): data is string[] => Array.isArray(data) && data.every((code) => typeof code === "string");
const kept = new Kept("notebook", isCodes);
let counter = 0;
const cellOf = (code: string): Cell => ({ id: ++counter, code: code.replace(/\r\n?/g, "\n"), outputs: [] });
const ended = (all: Cell[]) => (all.at(-1)?.code === "" ? all : [...all, cellOf("")]);
export const hasCode = (cell: Cell): boolean => cell.code.trim() !== "";

export const cells = new Store(ended((kept.read() ?? []).map(cellOf)));
export const codes = (): string[] => cells.value.filter(hasCode).map((cell) => cell.code);
export const indexOf = (id: number): number => cells.value.findIndex((cell) => cell.id === id);

export function update(which: (cell: Cell, index: number) => boolean, change: (cell: Cell) => Partial<Cell>): void {
  cells.set(cells.value.map((cell, i) => (which(cell, i) ? { ...cell, ...change(cell) } : cell)));
}

export const set = (id: number, change: Partial<Cell>): void =>
  update(
    (cell) => cell.id === id,
    () => change,
  );

/** Marks the results from this place down, which may rest on something that has changed. */
export const markStale = (from: number): void =>
  update(
    (cell, i) => i >= from && cell.ran !== undefined,
    () => ({ isStale: true }),
  );

const APART = "Another tab has cleared or replaced the stored notebook. This tab still has its own, which is not stored.";
let isApart = false;

function arrange(all: Cell[]): void {
  cells.set(ended(all));
  kept.write(codes());
  rejoin();
}

function rejoin(): void {
  if (isApart) withdraw(APART);
  isApart = false;
}

export function edit(id: number, code: string): void {
  // An editor also reports the changes that it was given.
  if (cells.value[indexOf(id)]?.code !== code) arrange(cells.value.map((cell) => (cell.id === id ? { ...cell, code } : cell)));
}

export function insertAt(index: number): void {
  arrange(cells.value.toSpliced(index, 0, { ...cellOf(""), focus: ++counter }));
}

export function focusAt(index: number): void {
  const cell = cells.value[index];
  if (cell) set(cell.id, { focus: ++counter });
}

export function append(more: string[]): Cell[] {
  const added = more.map(cellOf);
  arrange([...cells.value.slice(0, -1), ...added]);
  return added;
}

/** Undoing brings back the cells that went, and takes away those that came in their place unless they have been edited. */
function offerBack(said: string, index: number, gone: Cell[], come: Cell[] = []): void {
  if (!gone.some(hasCode)) return;
  const back = gone.map((cell): Cell => ({ ...cell, state: undefined, focus: undefined }));
  offerUndo(said, () => {
    const others = cells.value.filter((cell) => !come.some(({ id, code }) => id === cell.id && code === cell.code));
    const at = Math.min(index, others.length - 1);
    arrange(others.toSpliced(at, 0, ...back));
    markStale(at);
  });
}

export function remove(id: number): void {
  const index = indexOf(id);
  const cell = cells.value[index];
  if (!cell) return;
  arrange(cells.value.toSpliced(index, 1));
  if (cell.ran !== undefined) markStale(index);
  focusAt(index);
  offerBack("The cell was deleted.", index, [cell]);
}

export function replaceAll(more: string[], said: string): void {
  const [gone, come] = [cells.value.slice(0, -1), more.map(cellOf)];

  // Stored empty first, which tells other tabs that this is no edit of theirs.
  arrange([]);
  arrange(come);
  focusAt(0);
  offerBack(said, 0, gone, come);
}

/** Takes in cells from a link or a file. None is run, and the user's own are replaced only if they say so. */
export function receive(more: string[], from: string): void {
  const warn = () => notify(`Nothing from ${from} has run. Read the code before you run it: it can use any file that you add.`);
  const add = () => {
    append(more);
    warn();
  };
  const replace = () => {
    replaceAll(more, "Your notebook was replaced.");
    warn();
  };
  if (codes().length === 0) add();
  else notify(`There is a notebook in ${from}, and you have one already.`, { "Add it below": add, "Replace mine": replace });
}

/** Makes another tab's edit here. Cells keep their results and whatever they are doing. */
function follow(theirs: string[]): void {
  const ours = cells.value.filter(hasCode);
  const most = Math.min(ours.length, theirs.length);
  let [head, tail] = [0, 0];
  while (head < most && ours[head]?.code === theirs[head]) head++;
  while (head + tail < most && ours.at(-1 - tail)?.code === theirs.at(-1 - tail)) tail++;
  const [old, fresh] = [ours.slice(head, ours.length - tail), theirs.slice(head, theirs.length - tail)];
  rejoin();
  if (old.length + fresh.length === 0) return;

  const changed = fresh.map((code, i) => ({ ...(old[i] ?? cellOf(code)), code }));
  cells.set(ended(ours.toSpliced(head, old.length, ...changed)));
  if (old.some((cell) => cell.ran !== undefined)) markStale(head);
  offerBack("A cell was deleted in another tab.", head + fresh.length, old.slice(fresh.length));
}

kept.watch((theirs) => {
  const ours = codes();
  const isShared = (code: string) => theirs.includes(code);

  // A notebook of one cell shares nothing with its own edit.
  const isEdit = isApart ? ours.every(isShared) : ours.some(isShared) || (ours.length === 1 && theirs.length === 1);
  if (ours.length === 0 || isEdit) return follow(theirs);
  isApart = true;
  notify(APART, {
    "Store this one": () => arrange(cells.value),
    "Take the other": () => replaceAll(theirs, "Your notebook was replaced."),
  });
});
