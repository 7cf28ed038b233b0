// Results on the clipboard, in black and with their own rules, so that they paste well into a document from either theme.
import { notify } from "./notices";

const RULE = "1px solid #000";

/** Adds Copy to each table and sentence. Each goes with its heading, and with the notes and warnings under it. */
export function addCopyButtons(result: ParentNode): void {
  for (const part of result.querySelectorAll("section:not(.task) > :is(.table, p:not([class]), p.result)")) {
    const isTable = part.matches(".table");
    const heading = [...result.querySelectorAll("h2, h3, h4")]
      .filter((each) => each.compareDocumentPosition(part) & Node.DOCUMENT_POSITION_FOLLOWING)
      .slice(-1);
    const notes = [...(part.parentElement?.querySelectorAll(":scope > :is(.warning, .problem)") ?? [])];
    const remarks: Element[] = [];
    for (let next = part.nextElementSibling; next?.matches(".remark"); next = next.nextElementSibling) remarks.push(next);

    // Its word is drawn by the style sheet, so that it is no part of the result's text.
    const button = Object.assign(document.createElement("button"), { type: "button", className: "quiet copy" });
    button.setAttribute("aria-label", isTable ? "Copy table" : "Copy sentence");
    button.addEventListener("click", () => copy([...heading, part, ...remarks, ...notes], isTable ? "Table" : "Sentence"));
    if (isTable) part.after(button);
    else part.append(button);
  }
}

async function copy(parts: Element[], what: string): Promise<void> {
  const holder = document.createElement("div");
  holder.append(...parts.map((part) => part.cloneNode(true)));
  const blob = (text: string, type: string) => ({ [type]: new Blob([text], { type }) });
  try {
    await navigator.clipboard.write([
      new ClipboardItem({ ...blob(forDocuments(holder), "text/html"), ...blob(parts.map(plainText).join("\n"), "text/plain") }),
    ]);
    notify(`${what} copied.`);
  } catch {
    notify("This browser did not allow that. Select the text and copy it instead.");
  }
}

function plainText(part: Element): string {
  const lineOf = ({ cells }: HTMLTableRowElement) => [...cells].map((cell) => cell.textContent + "\t".repeat(cell.colSpan - 1));
  const rows = [...part.querySelectorAll("tr")];
  return rows.length > 0 ? rows.map((row) => lineOf(row).join("\t")).join("\n") : part.textContent;
}

// A word processor knows only the styles that are written on each cell.
function forDocuments(holder: HTMLElement): string {
  for (const tool of holder.querySelectorAll("button, .tools")) tool.remove();
  for (const table of holder.querySelectorAll("table")) {
    table.style.borderCollapse = "collapse";
    for (const row of table.rows) {
      const isRuled = row === table.tHead?.lastElementChild || row.rowIndex === table.rows.length - 1;
      for (const cell of row.cells) {
        cell.style.padding = "2pt 6pt";
        cell.style.textAlign = cell.matches(".number") ? "right" : cell.matches(".group") ? "center" : "left";
        if (row.rowIndex === 0) cell.style.borderTop = RULE;
        if (isRuled) cell.style.borderBottom = RULE;
      }
    }
  }
  for (const each of holder.querySelectorAll("*")) for (const name of ["class", "tabindex"]) each.removeAttribute(name);
  return `<meta charset="utf-8">${holder.innerHTML}`;
}

// The browser's own Copy would take the theme's colors along: pale on dark.
document.addEventListener("copy", (event) => {
  const selection = getSelection();
  if (!selection || selection.isCollapsed || selection.rangeCount !== 1) return;
  const range = selection.getRangeAt(0);
  const { commonAncestorContainer: common } = range;
  let around = common instanceof Element ? common : common.parentElement;
  if (!around?.closest(".output, .answers") || !event.clipboardData) return;

  // Some cells of a table need the table around them.
  let contents: Node = range.cloneContents();
  for (; around?.matches("table, thead, tbody, tr"); around = around.parentElement) {
    const wrapper = around.cloneNode();
    wrapper.appendChild(contents);
    contents = wrapper;
  }
  const holder = document.createElement("div");
  holder.append(contents);
  event.clipboardData.setData("text/html", forDocuments(holder));
  event.clipboardData.setData("text/plain", selection.toString());
  event.preventDefault();
});
