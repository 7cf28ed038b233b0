// What is remembered of each lesson, and the file that carries it to another browser.
import { download } from "../download";
import { messageOf } from "../engine";
import { notify } from "../notices";
import { Kept } from "../storage";
import { Store } from "../store";
import type { Choice } from "./address";

interface Place {
  bookmark: string | null;
  /** Whether it was ever finished, even if it has been started again since. */
  isDone: boolean;
}

type Places = Record<string, Place>;

const isPlace = (place: Partial<Place> | null) =>
  typeof place?.isDone === "boolean" && (place.bookmark === null || typeof place.bookmark === "string");
const isPlaces = (data: unknown): data is Places =>
  typeof data === "object" && data !== null && Object.values(data).every(isPlace);
const kept = new Kept("progress", isPlaces);

export const places = new Store(kept.read() ?? {});
kept.watch((others) => places.set(others));

/** A seed's case and outer spaces do not count. */
export const keyOf = ({ lesson, seed }: Choice): string => `${lesson} ${seed.trim().toUpperCase()}`;

export const bookmarkOf = (choice: Choice): string | null => places.value[keyOf(choice)]?.bookmark ?? null;

/** A letter for each exercise, if the bookmark is of a finished lesson. */
const finalMarks = (bookmark: string | null) => bookmark?.match(/^2 \S+ \d+ \d+ done (\w*)$/)?.[1];

/** Such as "2 of 3", for a lesson that was finished and had exercises. */
export function scoreOf({ bookmark }: Place): string | undefined {
  const marks = finalMarks(bookmark);
  return marks ? `${marks.replace(/[^sf]/g, "").length} of ${marks.length}` : undefined;
}

export function remember(key: string, bookmark: string | null, wasDone = false): void {
  const isDone = wasDone || places.value[key]?.isDone || finalMarks(bookmark) !== undefined;
  places.set({ ...places.value, [key]: { bookmark, isDone } });
  kept.write(places.value);
}

export const downloadProgress = (): void => download("epi-progress.json", kept.textOf(places.value));

/** Adds what a downloaded file holds to what is here, so that an old file costs nothing. */
export async function openProgress(file: File, join: (ours: string, theirs: string) => Promise<string>): Promise<void> {
  try {
    const opened = kept.dataIn(await file.text());
    if (!opened) throw new Error("It is not a file of progress, or is from a newer Epi.");
    for (const [key, { bookmark: theirs, isDone }] of Object.entries(opened)) {
      const ours = places.value[key]?.bookmark;
      remember(key, ours && theirs ? await join(ours, theirs) : (ours ?? theirs), isDone);
    }
    const seeds = new Set(Object.keys(opened).map((key) => key.replace(/^(\d+|.*?\.csx) /i, "")));
    seeds.delete("");
    const which = seeds.size === 0 ? "" : ` Lessons show under the seed that they were taken with: ${[...seeds].join(", ")}.`;
    notify(`The progress in ${file.name} was added to yours.${which}`);
  } catch (error) {
    notify(`${file.name} could not be opened. ${messageOf(error)}`);
  }
}
