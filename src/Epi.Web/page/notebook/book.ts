// The notebook's cells and files, and all that can be done to them.
import { download } from "../download";
import { Engine, messageOf, Stopped } from "../engine";
import { notify } from "../notices";
import { withOutput } from "../outputs";
import type { Output } from "../protocol";
import { Kept } from "../storage";
import { Store } from "../store";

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

/** Past this, reading a file could take more memory than a tab is given. */
export const MOST_MEGABYTES = 50;

const isCodes = (data: unknown): data is string[] => Array.isArray(data) && data.every((code) => typeof code === "string");
const kept = new Kept("notebook", isCodes);
let counter = 0;
const cellOf = (code: string): Cell => ({ id: ++counter, code: code.replace(/\r\n?/g, "\n"), outputs: [] });
const ended = (all: Cell[]) => (all.at(-1)?.code === "" ? all : [...all, cellOf("")]);

export const cells = new Store(ended((kept.read() ?? []).map(cellOf)));

/** What `Read` can find by name. They are held only in memory, and given again to each new engine. */
export const files = new Store(new Map<string, Uint8Array>());

export const codes = (): string[] => cells.value.map((cell) => cell.code).filter((code) => code.trim() !== "");

export const engine = new Engine((news) => {
  if (news.kind === "file") {
    files.set(new Map(files.value).set(news.name, news.contents));
    download(news.name, news.contents as Uint8Array<ArrayBuffer>);
  } else if (news.kind === "html" || news.kind === "text") {
    update(
      (cell) => cell.state === "running",
      (cell) => ({ outputs: withOutput(cell.outputs, news) }),
    );
  }
});

kept.watch((others) =>
  cells.set(ended(others.map((code, i) => (cells.value[i]?.code === code ? cells.value[i] : cellOf(code))))),
);

function update(which: (cell: Cell) => boolean, change: (cell: Cell) => Partial<Cell>): void {
  cells.set(cells.value.map((cell) => (which(cell) ? { ...cell, ...change(cell) } : cell)));
}

const set = (id: number, change: Partial<Cell>) =>
  update(
    (cell) => cell.id === id,
    () => change,
  );

function arrange(all: Cell[]): void {
  cells.set(ended(all));
  kept.write(codes());
}

export const edit = (id: number, code: string) => arrange(cells.value.map((cell) => (cell.id === id ? { ...cell, code } : cell)));

export function insertAt(index: number): void {
  arrange(cells.value.toSpliced(index, 0, { ...cellOf(""), focus: ++counter }));
}

export function focusAt(index: number): void {
  const cell = cells.value[index];
  if (cell) set(cell.id, { focus: ++counter });
}

export function remove(index: number, count: number, said: string): void {
  const gone = cells.value.slice(index, index + count).filter((cell) => cell.code !== "");
  arrange(cells.value.toSpliced(index, count));
  focusAt(index);
  if (gone.length > 0) notify(said, { Undo: () => arrange(cells.value.toSpliced(index, 0, ...gone)) });
}

export function append(more: string[]): Cell[] {
  const added = more.map(cellOf);
  arrange([...cells.value.slice(0, -1), ...added]);
  return added;
}

/** Takes in cells from a link or a file. None is run, and the user's own are replaced only if they say so. */
export function receive(more: string[], from: string): void {
  const take = () => {
    append(more);
    notify(`Nothing from ${from} has run. Read the code before you run it: it can use any file that you add.`);
  };
  const replace = () => {
    remove(0, cells.value.length, "Your notebook was replaced.");
    take();
  };
  if (codes().length === 0) take();
  else notify(`There is a notebook in ${from}, and you have one already.`, { "Add it below": take, "Replace mine": replace });
}

let isPrepared = false;

export function prepare(): void {
  if (isPrepared && engine.isStarted) return;
  isPrepared = true;
  engine.ask("prepare").catch(() => undefined);
  for (const [name, contents] of files.value) engine.ask("putFile", name, contents).catch(() => undefined);
}

/** The work so far. It gives the cell at which its last cells stopped, if they did not all run to their end. */
let queue = Promise.resolve<Cell | undefined>(undefined);

/** Runs the cells in turn, up to the first that fails. */
export function run(wanted: Cell[]): void {
  const ids = wanted.filter((cell) => cell.code.trim() !== "" && cell.state !== "running").map((cell) => cell.id);
  for (const id of ids) set(id, { state: "waiting" });
  queue = queue.then(async () => {
    let failed: Cell | undefined;
    for (const id of ids) {
      const cell = cells.value.find((each) => each.id === id);
      if (cell?.state !== "waiting") continue;
      if (failed) set(id, { state: undefined });
      else if (!(await runOne(cell))) failed = cell;
    }
    return failed;
  });
}

function enqueue(work: (failed: Cell | undefined) => Promise<unknown>): void {
  queue = queue.then(work).then(
    () => undefined,
    () => undefined,
  );
}

/** Marks the results from this place down, which may rest on something that has changed. */
function markStale(from: number): void {
  cells.set(cells.value.map((cell, i) => (i >= from && cell.ran !== undefined ? { ...cell, isStale: true } : cell)));
}

async function runOne({ id, code, ran, isStale }: Cell): Promise<boolean> {
  const say = (text: string, style: string) =>
    update(
      (cell) => cell.id === id,
      (cell) => ({ outputs: [...cell.outputs, { kind: "text", text, style }], state: undefined }),
    );
  prepare();
  if (isStale || ran !== code) markStale(cells.value.findIndex((cell) => cell.id === id));
  set(id, { state: "running", ran: code, outputs: [], isStale: false });
  try {
    const finished = await engine.ask("run", code, id);
    set(id, { state: undefined });
    return finished;
  } catch (error) {
    if (error instanceof Stopped) say(`${error.message || "Stopped."} ${afterLoss(id)}`, "warning");
    else say(messageOf(error), "problem");
    return false;
  }
}

// Marks the cells whose variables are gone, and says which they are.
function afterLoss(stopped: number): string {
  const isLost = (cell: Cell) => cell.id !== stopped && cell.ran !== undefined;
  update(
    () => true,
    (cell) => ({ state: isLost(cell) ? "lost" : undefined }),
  );
  const numbers = cells.value.flatMap((cell, i) => (isLost(cell) ? [String(i + 1)] : []));
  const which = `${numbers.length === 1 ? "cell" : "cells"} ${new Intl.ListFormat("en").format(numbers)}`;
  prepare();
  return numbers.length === 0
    ? "Your code and files are kept."
    : `Your code and files are kept, but variables are gone: run ${which} again.`;
}

/** From the top, with no variable left from before. */
export function runAll(): void {
  prepare();
  enqueue(() => engine.ask("run", "#reset", 0));
  run(cells.value);
}

/** Runs all anew, so that the report holds nothing out of date. */
export function downloadReport(): void {
  const refuse = (why: string) => notify(`No Word file was made. ${why}`);
  prepare();
  enqueue(() => engine.ask("startReport"));
  runAll();
  enqueue(async (failed) => {
    const number = cells.value.findIndex((cell) => cell.id === failed?.id) + 1;
    if (failed) refuse(`Mend or delete cell ${number}, which did not run to its end.`);
    await engine.ask("endReport", !failed).catch((error) => refuse(messageOf(error)));
  });
}

export async function addFiles(chosen: Iterable<File>): Promise<void> {
  for (const file of [...chosen]) {
    try {
      await addFile(file);
    } catch (error) {
      notify(`${file.name} could not be opened. ${messageOf(error)}`);
    }
  }
}

async function addFile(file: File): Promise<void> {
  if (file.size > MOST_MEGABYTES * 1e6)
    throw new Error(
      `The page takes files of up to ${MOST_MEGABYTES} MB. Keep fewer columns, or use the epi command, which has no such limit.`,
    );
  const contents = new Uint8Array(await file.arrayBuffer());
  prepare();
  if (/\.csx$/i.test(file.name)) {
    receive(await engine.ask("fromScript", new TextDecoder("utf-8", { fatal: true }).decode(contents)), file.name);
  } else {
    if (files.value.has(file.name)) markStale(0);
    files.set(new Map(files.value).set(file.name, contents));
  }
  await engine.ask("putFile", file.name, contents);
}

export async function downloadScript(): Promise<void> {
  prepare();
  try {
    download("notebook.csx", await engine.ask("toScript", codes()));
  } catch (error) {
    notify(`The notebook was not downloaded. ${messageOf(error)}`);
  }
}
