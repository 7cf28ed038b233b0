// The notebook's engine, the files that it is given, and the cells that wait for it.
import { download } from "../download";
import { Engine, messageOf, Stopped } from "../engine";
import { withOutput } from "../outputs";
import { Store } from "../store";
import { type Cell, cells, hasCode, indexOf, markStale, set, update } from "./cells";

export type Files = ReadonlyMap<string, Uint8Array>;

/** What `Read` can find by name: the user's files, and over them those that code has saved. They are held only in memory. */
export const added = new Store<Files>(new Map());
export const saved = new Store<Files>(new Map());

export const engine = new Engine((news) => {
  if (news.kind === "file") {
    saved.set(new Map(saved.value).set(news.name, news.contents));
    download(news.name, news.contents as Uint8Array<ArrayBuffer>);
  } else if (news.kind === "html" || news.kind === "text") {
    update(
      (cell) => cell.state === "running",
      (cell) => ({ outputs: withOutput(cell.outputs, news) }),
    );
  }
}, giveFiles);

function giveFiles(): void {
  for (const [name, contents] of [...added.value, ...saved.value]) engine.tell("putFile", name, contents);
}

/** How many pieces of work are waiting or under way. It does not rest on the cells, which another tab may delete. */
export const jobs = new Store(0);
let queue: Promise<unknown> = Promise.resolve();

/**
 * Runs the cells in turn, up to the first that fails. `before` and `after` belong to the same piece of work, so nothing comes
 * between them; `after` is given the cell that did not run to its end, if any.
 */
export function run(wanted: Cell[], before?: () => void, after?: (failed: Cell | undefined) => Promise<void>): void {
  const mine = wanted.filter((cell) => hasCode(cell) && cell.state !== "running");
  for (const { id } of mine) set(id, { state: "waiting" });
  jobs.set(jobs.value + 1);
  const work = async () => {
    before?.();
    let failed: Cell | undefined;
    for (const { id } of mine) {
      const cell = cells.value[indexOf(id)];
      if (cell?.state !== "waiting") continue;
      if (failed) set(id, { state: undefined });
      else if (!(await runOne(cell))) failed = cell;
    }
    await after?.(failed);
  };
  queue = queue.then(work).finally(() => jobs.set(jobs.value - 1));
}

/** From the top, with no variable or saved file left from before. */
export function runAll(before?: () => void, after?: (failed: Cell | undefined) => Promise<void>): void {
  if (jobs.value > 0) return;
  const reset = () => {
    saved.set(new Map());
    markStale(0);
    engine.tell("reset");
    giveFiles();
    before?.();
  };
  run(cells.value, reset, after);
}

async function runOne({ id, code, ran, isStale }: Cell): Promise<boolean> {
  const say = (text: string, style: string) =>
    update(
      (cell) => cell.id === id,
      (cell) => ({ outputs: [...cell.outputs, { kind: "text", text, style }], state: undefined }),
    );
  if (isStale || ran !== code) markStale(indexOf(id));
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
  return cells.value.some(isLost)
    ? `Your code and files are kept, but variables are gone: run ${cellsThat(isLost)} again.`
    : "Your code and files are kept.";
}

/** Such as "cells 1 and 3". */
export function cellsThat(test: (cell: Cell) => boolean): string {
  const numbers = cells.value.flatMap((cell, i) => (test(cell) ? [String(i + 1)] : []));
  return `${numbers.length === 1 ? "cell" : "cells"} ${new Intl.ListFormat("en").format(numbers)}`;
}

/** The next engine is started at once, so that it is ready when it is wanted. */
export function stop(): void {
  engine.stop();
  engine.tell("prepare");
}
