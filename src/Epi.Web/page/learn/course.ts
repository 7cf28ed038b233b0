// The lesson that is being taken.
import { download } from "../download";
import { Engine, messageOf, Stopped } from "../engine";
import { withOutput } from "../outputs";
import type { Output, Pause } from "../protocol";
import { Store } from "../store";
import { type Choice, isNumbered, show as showView, view } from "./address";
import { bookmarkOf, keyOf, remember } from "./progress";

export interface Taking extends Choice {
  /** What was shown between one entry of the student's and the next. */
  turns: { entry?: string; outputs: Output[] }[];
  state: "working" | "ended" | "broken" | Pause;
}

export const taking = new Store<Taking | undefined>(undefined);

export const engine = new Engine((news) => {
  const now = taking.value;
  if (!now) return;
  if (news.kind === "html" || news.kind === "text") show(news);
  else if (news.kind === "pause") change({ state: news.pause });
  else if (news.kind === "file") download(news.name, news.contents as Uint8Array<ArrayBuffer>);
  else if (news.kind === "place") remember(keyOf(now), news.bookmark);
});

function change(part: Partial<Taking>): void {
  if (taking.value) taking.set({ ...taking.value, ...part });
}

function show(output: Output): void {
  const turns = taking.value?.turns ?? [];
  const last = turns.at(-1);
  if (last) change({ turns: turns.with(-1, { ...last, outputs: withOutput(last.outputs, output) }) });
}

const BROKEN = "The lesson cannot go on, because of the fault above. Your marks are kept. Try again, or tell your teacher.";
let current: object | undefined;

export async function start(choice: Choice): Promise<void> {
  leave();
  const mine = {};
  current = mine;
  taking.set({ ...choice, turns: [{ outputs: [] }], state: "working" });
  try {
    const name = isNumbered(choice.lesson) ? choice.lesson : pathOf(choice.lesson);
    if (!(await engine.ask("learn", name, choice.seed, bookmarkOf(choice)))) throw new Error(BROKEN);
    if (current === mine) change({ state: "ended" });
  } catch (error) {
    if (current !== mine) return;
    const text = error instanceof Stopped ? `${error.message || "Stopped."} Your place is kept.` : messageOf(error);
    show({ kind: "text", text, style: "prose warning" });
    change({ state: "broken" });
  }
}

export function reply(entry: string): void {
  const now = taking.value;
  if (typeof now?.state !== "object") return;
  if (/^#(exit|quit)/.test(entry.trim())) {
    showView({ lesson: "" });
  } else {
    change({ state: "working", turns: [...now.turns, { entry, outputs: [] }] });
    engine.tell("reply", entry, bookmarkOf(now));
  }
}

function leave(): void {
  const state = taking.value?.state;
  current = undefined;
  taking.set(undefined);
  if (state === "working") engine.stop();
  else if (typeof state === "object") engine.tell("reply", "#exit", null);
}

view.watch(({ lesson, seed }) => {
  if (lesson === "") leave();
  else if (!taking.value || keyOf(taking.value) !== keyOf({ lesson, seed })) start({ lesson, seed });
});

/** The path of a teacher's file from the page's folder, which it must not leave. */
function pathOf(lesson: string): string {
  const folder = new URL(".", location.href).href;
  const address = new URL(lesson.replace(/[%#?]/g, encodeURIComponent), folder).href;
  if (!address.startsWith(folder))
    throw new Error(`“${lesson}” is not beside this page. A lesson and its files must be in the page's folder, or below it.`);
  return decodeURIComponent(address.slice(folder.length));
}
