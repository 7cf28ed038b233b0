import { Editor } from "../Editor";
import { Outputs } from "../outputs";
import { type Cell, edit, focusAt, insertAt, remove } from "./cells";
import { engine, run } from "./running";

const STATES = { waiting: "Waiting", running: "Running", lost: "Run again to bring back its variables" };

export function CellView({ cell, index, isLast }: { cell: Cell; index: number; isLast: boolean }) {
  const number = index + 1;
  const isEdited = cell.ran !== undefined && cell.ran !== cell.code;
  const doubt = isEdited
    ? "Changed since it gave this"
    : cell.isStale
      ? "May be out of date, after a change above: run it again"
      : "";
  const status = cell.state ? STATES[cell.state] : doubt;
  const runAndGoOn = () => {
    run([cell]);
    focusAt(index + 1);
  };
  return (
    <div class={`cell ${cell.state ?? ""} ${doubt ? "edited" : ""}`}>
      <span class="count" aria-hidden="true">
        {number}
      </span>
      <Editor
        label="Code"
        hint="Type Epi here, then Shift+Enter. #help lists what there is."
        code={cell.code}
        engine={engine}
        focus={cell.focus}
        keys={{ "Shift-Enter": runAndGoOn, "Mod-Enter": () => run([cell]) }}
        change={(code) => edit(cell.id, code)}
      />
      <div class="actions">
        <button type="button" class="quiet" aria-label={`Run cell ${number}`} title="Run" onClick={() => run([cell])}>
          <Icon path="M4 2.5v11l9-5.5z" />
        </button>
        <button
          type="button"
          class="quiet"
          aria-label={`New cell above ${number}`}
          title="New cell above"
          onClick={() => insertAt(index)}
        >
          <Icon path="M8 3v10M3 8h10" />
        </button>
        <button
          type="button"
          class="quiet"
          aria-label={`Delete cell ${number}`}
          title="Delete"
          disabled={isLast || cell.state === "running"}
          onClick={() => remove(cell.id)}
        >
          <Icon path="M4 4l8 8M12 4l-8 8" />
        </button>
      </div>
      <div class="outputs" aria-live="polite" aria-busy={cell.state === "running"}>
        {status && <p class="status">{status}</p>}
        <Outputs outputs={cell.outputs} />
      </div>
    </div>
  );
}

function Icon({ path }: { path: string }) {
  return (
    <svg viewBox="0 0 16 16" class="icon" aria-hidden="true">
      <path d={path} />
    </svg>
  );
}
