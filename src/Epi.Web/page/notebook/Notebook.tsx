import { useEffect, useRef, useState } from "preact/hooks";
import { lineOf } from "../calculate/calls";
import { copyLink, followLinks, linkTo, route } from "../links";
import { Loading } from "../outputs";
import { useStore } from "../store";
import * as book from "./book";
import { CellView } from "./CellView";
import { EXAMPLES } from "./examples";
import { inbox } from "./inbox";

function runLines(lines: string[]): void {
  book.run(book.append(lines));
  book.focusAt(book.cells.value.length - 1);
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
    on("drop", book.addFiles);
  }, []);
  return isOver;
}

export function Notebook() {
  const [cells, files] = [useStore(book.cells), useStore(book.files)];
  const chooser = useRef<HTMLInputElement>(null);
  const isOver = useDropping();
  const isBusy = cells.some((cell) => cell.state === "running");
  const isEmpty = book.codes().length === 0;

  useEffect(() => {
    book.prepare();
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
        <button type="button" class="primary" disabled={isEmpty || isBusy} onClick={book.runAll}>
          Run all
        </button>
        <button type="button" disabled={!isBusy} onClick={() => book.engine.stop()}>
          Stop
        </button>
        <button type="button" onClick={() => chooser.current?.click()}>
          Add a file
        </button>
        <input
          type="file"
          multiple
          hidden
          ref={chooser}
          onChange={(event) => {
            book.addFiles([...(event.currentTarget.files ?? [])]);
            event.currentTarget.value = "";
          }}
        />
        <span class="tools">
          <button type="button" class="quiet" disabled={isEmpty} onClick={book.downloadScript}>
            Download .csx
          </button>
          <button type="button" class="quiet" disabled={isEmpty || isBusy} onClick={book.downloadReport}>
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
            onClick={() => book.remove(0, cells.length, "The notebook was cleared.")}
          >
            Clear
          </button>
        </span>
        <Loading engine={book.engine} />
      </div>
      <div class={isOver ? "files over" : "files"} aria-live="polite">
        {files.size === 0 ? (
          <p>
            Drop a CSV, Excel, Stata or SPSS file of up to {book.MOST_MEGABYTES} MB anywhere here, or a .csx to open it. Files are
            never uploaded, and are forgotten when you leave.
          </p>
        ) : (
          <p>Files, until you leave:</p>
        )}
        {[...files.keys()].map((name) => (
          <button
            type="button"
            key={name}
            title="Read it in a new cell"
            onClick={() => runLines([`var data = Read(${lineOf(name)});\ndata.Describe()`])}
          >
            {name}
          </button>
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
              <button type="button" class="tile" key={title} onClick={() => book.run(book.append(lines))}>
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
