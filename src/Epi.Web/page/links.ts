// A link is #tab?v=1&name=value…. Browsers never send what follows the # to a host.
import { notify } from "./notices";
import { FORMAT } from "./storage";
import { Store } from "./store";

export const TABS = { calculate: "Calculate", notebook: "Notebook", learn: "Learn" };
export type Tab = keyof typeof TABS;

export interface Route {
  tab: Tab;
  /** What the link carries, if anything. */
  carried?: URLSearchParams;
}

function current(): Route {
  const [name = "", ...rest] = location.hash.slice(1).split("?");
  const tab = Object.hasOwn(TABS, name) ? (name as Tab) : "calculate";
  const carried = new URLSearchParams(rest.join("?"));
  if (rest.length === 0) return { tab };
  if (Number(carried.get("v") ?? FORMAT) === FORMAT) return { tab, carried };
  notify("This link was made by a newer Epi, so it was not opened. Reload the page, or ask for the numbers themselves.");
  return { tab };
}

export const route = new Store(current());

/** The address that each tab had when it was left, to which its link leads back. */
export const leftAt: Record<string, string> = {};

addEventListener("hashchange", ({ oldURL }) => {
  leftAt[route.value.tab] = new URL(oldURL).hash;
  route.set(current());
});

/** Goes to a link of this page, as a new step in the history or in place of this one. */
export function go(link: string, how: "push" | "replace"): void {
  history[`${how}State`]("ours", "", link);
  route.set(current());
}

/** Whether `go` made this step of the history, and not a link from outside. */
export const isOurEntry = (): boolean => history.state === "ours";

export function linkTo(tab: Tab, carried: [string, string][]): string {
  return new URL(`#${tab}?${new URLSearchParams([["v", String(FORMAT)], ...carried])}`, location.href).href;
}

/** Hands over what each link to this tab carries, once. The address then stops carrying it, so a reload does not repeat it. */
export function followLinks(tab: Tab, open: (carried: URLSearchParams) => void): () => void {
  const follow = ({ tab: target, carried }: Route) => {
    if (target !== tab || !carried) return;
    history.replaceState(null, "", `#${tab}`);
    route.set({ tab });
    open(carried);
  };
  follow(route.value);
  return route.watch(follow);
}

export async function copyLink(link: string, holds: string): Promise<void> {
  try {
    await navigator.clipboard.writeText(link);
    notify(`Link copied. It holds ${holds}.`);
  } catch {
    prompt(`Copy this link. It holds ${holds}.`, link);
  }
}
