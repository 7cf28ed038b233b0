// Which form is open, and what all of them hold. The address always has the open one, so Reload, Back and a bookmark keep it.
// The browser tab's own storage has them all, for a reload while another is open.
import { followLinks, linkTo, route } from "../links";
import { notify } from "../notices";
import { FORMAT } from "../storage";
import { Store } from "../store";
import { carriedBy, opened } from "./address";
import { blankDraft, type Draft, draftOf, stepped } from "./drafts";
import type { Form } from "./form";
import { FORMS } from "./forms";

export interface Desk {
  form: Form;
  drafts: Record<string, Draft>;
}

const KEY = `epi ${new URL(".", location.href).pathname} forms`;

export const desk = new Store(stored());

export const draftIn = ({ drafts }: Desk, form: Form): Draft => drafts[form.key] ?? blankDraft(form);

export const linkOf = (now: Desk, form = now.form): string => linkTo("calculate", carriedBy(form, draftIn(now, form).entry));

/** Opens a form, and changes its draft. */
export function revise(form: Form, change: (draft: Draft) => Draft): void {
  desk.set({ form, drafts: { ...desk.value.drafts, [form.key]: change(draftIn(desk.value, form)) } });
}

/** Follows links, and keeps the address and the storage up to date, until the function that it gives is called. */
export function keepDesk(): () => void {
  const ends = [
    desk.watch(store),
    desk.watch(showInAddress),
    followLinks("calculate", (carried) => {
      const linked = opened(carried);
      if (linked) revise(linked.form, (draft) => stepped(linked.form, draft, linked.entry));
      else notify("This link names a calculation that Epi does not have. It may have been cut short.");
    }),
    route.watch(() => queueMicrotask(fillAddress)),
  ];
  fillAddress();
  return () => {
    for (const end of ends) end();
  };
}

// A link that could not be opened stays, for a newer Epi to open.
function fillAddress(): void {
  if (!location.hash.includes("?")) showInAddress();
}

function showInAddress(): void {
  const now = desk.value;
  if (route.value.tab !== "calculate" || !now.drafts[now.form.key]) return;
  try {
    history.replaceState(history.state, "", linkOf(now));
  } catch {
    // Browsers limit how often the address may change.
    setTimeout(showInAddress, 1000);
  }
}

// A line for each form, the open one last: what its link carries.
function store(now: Desk): void {
  const forms = [...FORMS.filter((form) => form !== now.form && now.drafts[form.key]), now.form];
  try {
    sessionStorage.setItem(KEY, forms.map((form) => linkOf(now, form).split("?").at(-1)).join("\n"));
  } catch {
    // The address still has the open form.
  }
}

function stored(): Desk {
  try {
    const kept = (sessionStorage.getItem(KEY) ?? "").split("\n").flatMap((line) => {
      const carried = new URLSearchParams(line);
      return (Number(carried.get("v")) === FORMAT && opened(carried)) || [];
    });
    const drafts = Object.fromEntries(kept.map(({ form, entry }) => [form.key, draftOf(entry)]));
    return { form: kept.at(-1)?.form ?? FORMS[0], drafts };
  } catch {
    return { form: FORMS[0], drafts: {} };
  }
}
