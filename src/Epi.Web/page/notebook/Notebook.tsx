import { useEffect, useState } from "preact/hooks";
import { lineOf } from "../calculate/calls";
import { FileButton } from "../FileButton";
import { copyLink, followLinks, linkTo, route } from "../links";
import { Loading } from "../outputs";
import { useStore } from "../store";
import { CellView } from "./CellView";
import * as book from "./cells";
import { EXAMPLES } from "./examples";
import { addFiles, downloadReport, downloadScript, MOST_MEGABYTES, removeFile } from "./files";
import { inbox } from "./inbox";
import { added, engine, jobs, run, runAll, saved, stop } from "./running";
import { losses, undo } from "./undo";

function runLines(lines: string[]): void {
  run(book.append(lines));
  book.focusAt(book.cells.value.length - 1);
}

// A script is someone's code, so it waits to be run.
function takeUp(file: string): void {
  if (/\.csx$/i.test(file)) book.append([`#load ${lineOf(file)}`]);
  else runLines([`var data = Read(${lineOf(file)});\ndata.Describe()`]);
}

function emptyInbox(lines: string[]): void {
  if (lines.length === 0) return;
  inbox.set([]);
  runLines(lines);
}

/** Whether files are being held over the page. Dropped anywhere on this tab, they are added. */
function useDropping(): boolean {
  const [isOver, setOver] = useState(false);
  useEffect(() => {
    const on = (name: "dragover" | "dragleave" | "drop", act: (files: FileList) => void) => {
      const listen = (event: DragEvent) => {
        if (route.value.tab !== "notebook" || !event.dataTransfer?.types.includes("Files")) return;
        event.preventDefault();
        event.stopPropagation();
        setOver(name === "dragover");
        act(event.dataTransfer.files);
      };

      // Before the editor, which would take a file's contents for code.
      addEventListener(name, listen, { capture: true });
    };
    on("dragover", () => undefined);
    on("dragleave", () => undefined);
    on("drop", addFiles);
  }, []);
  return isOver;
}

export function Notebook() {
  const cells = useStore(book.cells);
  const files = [...new Set([...useStore(added).keys(), ...useStore(saved).keys()])];
  const loss = useStore(losses).at(-1);
  const isOver = useDropping();
  const isBusy = useStore(jobs) > 0;
  const isEmpty = book.codes().length === 0;

  useEffect(() => {
    engine.tell("prepare");
    followLinks("notebook", (carried) => book.receive(carried.getAll("cell"), "this link"));
    emptyInbox(inbox.value);
    inbox.watch(emptyInbox);
  }, []);

  const link = () =>
    linkTo(
      "notebook",
      book.codes().map((code) => ["cell", code]),
    );
  return (
    <>
      <div class="toolbar">
        <h1>Notebook</h1>
        <button type="button" class="primary" disabled={isEmpty || isBusy} onClick={() => runAll()}>
          Run all
        </button>
        <button type="button" disabled={!isBusy} onClick={stop}>
          Stop
        </button>
        <FileButton label="Add a file" take={addFiles} />
        <span class="tools">
          <button type="button" class="quiet" disabled={isEmpty} onClick={downloadScript}>
            Download .csx
          </button>
          <button type="button" class="quiet" disabled={isEmpty || isBusy} onClick={downloadReport}>
            Download .docx
          </button>
          <button
            type="button"
            class="quiet"
            disabled={isEmpty}
            onClick={() => copyLink(link(), "the code, and no file or result")}
          >
            Copy link
          </button>
          <button
            type="button"
            class="quiet"
            disabled={isEmpty || isBusy}
            onClick={() => book.replaceAll([], "The notebook was cleared.")}
          >
            Clear
          </button>
          <button type="button" class="quiet" data-repeats disabled={!loss} title={loss?.said} onClick={() => undo()}>
            Undo
          </button>
        </span>
        <Loading engine={engine} />
      </div>
      <div class={isOver ? "files over" : "files"} aria-live="polite">
        {files.length === 0 ? (
          <p>
            Drop a CSV, Excel, Stata or SPSS file of up to {MOST_MEGABYTES} MB anywhere here, or a .csx to open it. Files are
            never uploaded, and are forgotten when you leave.
          </p>
        ) : (
          <p>Files, until you leave:</p>
        )}
        {files.map((name) => (
          <span class="file" key={name}>
            <button type="button" title="Use it in a new cell" onClick={() => takeUp(name)}>
              {name}
            </button>
            <button type="button" class="quiet" aria-label={`Remove ${name}`} title="Remove" onClick={() => removeFile(name)}>
              ×
            </button>
          </span>
        ))}
      </div>
      {cells.map((cell, i) => (
        <CellView key={cell.id} cell={cell} index={i} isLast={i === cells.length - 1} />
      ))}
      {isEmpty && (
        <section class="examples" aria-labelledby="examples">
          <h2 id="examples">Or start from an example</h2>
          <div class="tiles">
            {EXAMPLES.map(({ title, about, cells: lines }) => (
              <button type="button" class="tile" key={title} onClick={() => run(book.append(lines))}>
                <strong>{title}</strong>
                <span>{about}</span>
              </button>
            ))}
          </div>
        </section>
      )}
    </>
  );
}
