import purify from "dompurify";
import { useLayoutEffect, useRef } from "preact/hooks";
import { addCopyButtons } from "./copying";
import { downloadPicture } from "./download";
import type { Engine } from "./engine";
import type { Output } from "./protocol";
import { useStore } from "./store";

/** The outputs with one more, where text that goes on from the last is joined to it. */
export function withOutput(outputs: Output[], next: Output): Output[] {
  const last = outputs.at(-1);
  return last?.kind === "text" && next.kind === "text" && last.style === next.style
    ? [...outputs.slice(0, -1), { ...last, text: last.text + next.text }]
    : [...outputs, next];
}

export function Outputs({ outputs }: { outputs: Output[] }) {
  return (
    <>
      {outputs.map((output, i) =>
        output.kind === "html" ? (
          <Result key={i} html={output.html} />
        ) : (
          <pre key={i} class={`text ${output.style}`}>
            {output.text.trimEnd()}
          </pre>
        ),
      )}
    </>
  );
}

/** A result as the engine wrote it. The engine encodes all text, but the user's code runs there too, so it is not trusted. */
export function Result({ html }: { html: string }) {
  const holder = useRef<HTMLDivElement>(null);
  useLayoutEffect(() => {
    const result = purify.sanitize(html, {
      RETURN_DOM_FRAGMENT: true,
      FORBID_TAGS: ["a", "area", "form", "style", "img", "image"],
    });
    if (!result) return;
    if (/^\s*(Your turn|Exercise \d+)\./.test(result.textContent)) result.firstElementChild?.classList.add("task");
    for (const heading of result.querySelectorAll("th:empty")) heading.replaceWith(emptyCell(heading));
    for (const figure of result.querySelectorAll("figure")) addDownloads(figure);
    addCopyButtons(result);

    // What can scroll sideways must be reachable by keyboard.
    for (const wide of result.querySelectorAll<HTMLElement>(".table")) wide.tabIndex = 0;
    holder.current?.replaceChildren(result);
  }, [html]);
  return <div class="output" ref={holder} />;
}

function emptyCell(heading: Element): HTMLElement {
  const cell = document.createElement("td");
  cell.colSpan = (heading as HTMLTableCellElement).colSpan;
  return cell;
}

function addDownloads(figure: HTMLElement): void {
  const svg = figure.querySelector("svg");
  if (!svg) return;
  const tools = document.createElement("div");
  tools.className = "tools";
  for (const format of ["PNG", "SVG"] as const) {
    const button = tools.appendChild(document.createElement("button"));
    Object.assign(button, { type: "button", className: "quiet", textContent: `Download ${format}` });
    button.addEventListener("click", () => downloadPicture(svg, format));
  }
  figure.after(tools);
}

export function Loading({ engine }: { engine: Engine }) {
  const share = useStore(engine.loaded);
  return share === 1 ? null : (
    <label class="loading">
      Loading Epi
      <progress value={share} />
    </label>
  );
}
