// Files into and out of the notebook.
import { download } from "../download";
import { messageOf } from "../engine";
import { notify } from "../notices";
import type { Store } from "../store";
import { type Cell, cells, codes, markStale, receive } from "./cells";
import { added, cellsThat, engine, type Files, runAll, saved } from "./running";
import { offerUndo } from "./undo";

/** Past this, reading a file could take more memory than a tab is given. */
export const MOST_MEGABYTES = 50;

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
  if (/\.csx$/i.test(file.name))
    receive(await engine.ask("fromScript", new TextDecoder("utf-8", { fatal: true }).decode(contents)), file.name);
  put(added, file.name, contents);
}

/** Gives whether there was such a file. */
function forget(name: string): boolean {
  const holders = [added, saved].filter((files) => files.value.has(name));
  for (const files of holders) files.set(new Map([...files.value].filter(([other]) => other !== name)));
  return holders.length > 0;
}

function put(files: Store<Files>, name: string, contents: Uint8Array): void {
  if (forget(name)) markStale(0);
  files.set(new Map(files.value).set(name, contents));
  engine.tell("putFile", name, contents);
}

export function removeFile(name: string): void {
  const files = added.value.has(name) ? added : saved;
  const contents = files.value.get(name);
  if (!contents) return;
  forget(name);
  markStale(0);
  engine.tell("removeFile", name);
  offerUndo(`${name} was removed.`, () => put(files, name, contents));
}

const showsProblem = (cell: Cell) =>
  cell.outputs.some((output) =>
    output.kind === "html" ? output.html.includes('<p class="problem">') : output.style === "problem",
  );

/** Runs all anew, so that the report holds nothing out of date. */
export function downloadReport(): void {
  const refuse = (why: string) => notify(`No Word file was made. ${why}`);
  const end = async (failed: Cell | undefined) => {
    if (failed) {
      engine.tell("endReport", false);
      return refuse(`Mend or delete ${cellsThat((cell) => cell.id === failed.id)}, which did not run to its end.`);
    }
    await engine.ask("endReport", true);
    if (cells.value.some(showsProblem))
      notify(`The Word file was made, but holds a problem in place of a result: see ${cellsThat(showsProblem)}.`);
  };
  runAll(
    () => engine.tell("startReport"),
    (failed) => end(failed).catch((error) => refuse(messageOf(error))),
  );
}

export async function downloadScript(): Promise<void> {
  try {
    const script = await engine.ask("toScript", codes());
    download("notebook.csx", script);
    const count = script.match(/^\/\/ %% not run\s*$/gm)?.length;
    if (count)
      notify(
        `The script has ${count === 1 ? "1 cell" : `${count} cells`} commented out, under “// %% not run”: ` +
          "a command such as #help, or code with an error, cannot run in a script.",
      );
  } catch (error) {
    notify(`The notebook was not downloaded. ${messageOf(error)}`);
  }
}
