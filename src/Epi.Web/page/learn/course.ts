// The lesson that is being taken, and what is remembered of each.
import { download } from "../download";
import { Engine, messageOf, Stopped } from "../engine";
import { withOutput } from "../outputs";
import type { Output, Pause } from "../protocol";
import { Kept } from "../storage";
import { Store } from "../store";

export interface Choice {
  /** A number, or the path of a teacher's own file from the page's folder. */
  lesson: string;
  seed: string;
}

export interface Taking extends Choice {
  /** What was shown between one entry of the student's and the next. */
  turns: { entry?: string; outputs: Output[] }[];
  state: "working" | "ended" | "broken" | Pause;
}

interface Place {
  bookmark: string | null;
  isDone: boolean;
}

type Places = Record<string, Place>;

const isPlace = (place: Partial<Place> | null) =>
  typeof place?.isDone === "boolean" && (place.bookmark === null || typeof place.bookmark === "string");
const isPlaces = (data: unknown): data is Places =>
  typeof data === "object" && data !== null && Object.values(data).every(isPlace);
const kept = new Kept("progress", isPlaces);

export const places = new Store(kept.read() ?? {});
export const taking = new Store<Taking | undefined>(undefined);
kept.watch((others) => places.set(others));

/** A seed's case and outer spaces do not count. */
export const keyOf = ({ lesson, seed }: Choice): string => `${lesson} ${seed.trim().toUpperCase()}`;

export const engine = new Engine((news) => {
  const now = taking.value;
  if (!now) return;
  if (news.kind === "html" || news.kind === "text") show(news);
  else if (news.kind === "pause") change({ state: news.pause });
  else if (news.kind === "file") download(news.name, news.contents as Uint8Array<ArrayBuffer>);
  else if (news.kind === "place") remember(now, news.bookmark);
});

function change(part: Partial<Taking>): void {
  if (taking.value) taking.set({ ...taking.value, ...part });
}

function show(output: Output): void {
  const turns = taking.value?.turns ?? [];
  const last = turns.at(-1);
  if (last) change({ turns: turns.with(-1, { ...last, outputs: withOutput(last.outputs, output) }) });
}

// A lesson drops its bookmark when it ends, and when the student starts it again.
function remember(now: Taking, bookmark: string | null): void {
  const isDone = places.value[keyOf(now)]?.isDone || (bookmark === null && now.turns.at(-1)?.entry !== "restart");
  places.set({ ...places.value, [keyOf(now)]: { bookmark, isDone } });
  kept.write(places.value);
}

let current: object | undefined;

export async function start(choice: Choice): Promise<void> {
  leave();
  const mine = {};
  current = mine;
  taking.set({ ...choice, turns: [{ outputs: [] }], state: "working" });
  try {
    if (!isNumbered(choice)) await fetchBeside(choice.lesson);
    if (current !== mine) return;
    await engine.ask("learn", choice.lesson, choice.seed, places.value[keyOf(choice)]?.bookmark ?? null);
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
    leave();
  } else {
    change({ state: "working", turns: [...now.turns, { entry, outputs: [] }] });
    engine.ask("reply", entry).catch(() => undefined);
  }
}

export function leave(): void {
  const state = taking.value?.state;
  current = undefined;
  taking.set(undefined);
  if (state === "working") engine.stop();
  else if (typeof state === "object") engine.ask("reply", "#exit").catch(() => undefined);
}

export const isNumbered = ({ lesson }: Choice): boolean => /^\d+$/.test(lesson);

/** Gives the engine a teacher's file and those that it names, which must all be in the page's folder or below it. */
async function fetchBeside(path: string, from = new URL(".", location.href), seen = new Set<string>()): Promise<void> {
  const [folder, address] = [new URL(".", location.href).href, new URL(path, from)];
  const name = decodeURIComponent(address.href.slice(folder.length));
  if (!address.href.startsWith(folder) || /(^|[/\\])\.\.([/\\]|$)/.test(name))
    throw new Error(`“${path}” is not beside this page. A lesson and its files must be in the page's folder, or below it.`);
  if (seen.has(name)) return;
  seen.add(name);

  const response = await fetch(address, { cache: "no-cache" }).catch(() => undefined);
  if (!response?.ok) {
    // Whatever else is lacking is told by the lesson, if it gets so far as to need it.
    if (seen.size > 1) return;
    throw new Error(
      `There is no lesson “${path}” beside this page, or it could not be fetched. Check the link with your teacher.`,
    );
  }
  const contents = new Uint8Array(await response.arrayBuffer());
  await engine.ask("putFile", name, contents);
  if (!/\.csx$/i.test(name)) return;
  for (const other of await engine.ask("filesOf", new TextDecoder().decode(contents))) await fetchBeside(other, address, seen);
}
