// The address says what the Learn tab shows, so that a reload, Back and a copied address all keep it.
import { go, isOurEntry, linkTo, type Route, route } from "../links";
import { Store } from "../store";

export interface Choice {
  /** A number, or the path of a teacher's own file from the page's folder. */
  lesson: string;
  seed: string;
}

/** With no lesson, it is the list. */
export interface View extends Choice {
  /** A teacher's own lesson that the list offers. */
  file: string;
}

export const view = new Store<View>({ lesson: "", seed: "", file: "" });

export const isNumbered = (lesson: string): boolean => /^\d+$/.test(lesson);

export const linkOf = (parts: Partial<View>): string =>
  linkTo(
    "learn",
    Object.entries(parts).filter(([, value]) => value !== ""),
  );

const started = new Set<string>();

/** Back leads from any lesson to the list, so only a step between the two is a step in the history. */
export function show(change: Partial<View>): void {
  const next = { ...view.value, ...change };
  started.add(next.lesson);
  go(linkOf(next), (next.lesson === "") === (view.value.lesson === "") ? "replace" : "push");
}

export function followAddress(wasTaken: (choice: Choice) => boolean): () => void {
  const follow = ({ tab, carried }: Route) => {
    if (tab !== "learn") return;
    if (!carried) return go(linkOf({ ...view.value, lesson: "" }), "replace");
    const [lesson, seed] = [carried.get("lesson") ?? "", carried.get("seed") ?? ""];
    const isOwn = lesson !== "" && !isNumbered(lesson);
    const next = { lesson, seed, file: isOwn ? lesson : (carried.get("file") ?? "") };
    const list = linkOf({ ...next, lesson: "" });

    // A teacher's own lesson is code that the link chose, so the first time it waits to be started.
    if (isOwn && !started.has(lesson) && !wasTaken(next)) return go(list, "replace");

    // One who comes by a link has no list behind them yet.
    if (lesson !== "" && !isOurEntry() && (lesson !== view.value.lesson || seed !== view.value.seed)) {
      go(list, "replace");
      return go(linkOf(next), "push");
    }
    view.set(next);
  };
  const stop = route.watch(follow);
  follow(route.value);
  return stop;
}
