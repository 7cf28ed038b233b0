// What each form holds, and held before each step that can be undone.
import { isSame } from "./address";
import { blank, type Entry, type Form } from "./form";

export interface Draft {
  entry: Entry;
  past: Entry[];
  undone: Entry[];
}

const DEEPEST = 50;

export const draftOf = (entry: Entry): Draft => ({ entry, past: [], undone: [] });
export const blankDraft = (form: Form): Draft => draftOf(blank(form.variants[0]));

/** After typing, which the input itself can undo. */
export const typed = (draft: Draft, entry: Entry): Draft => ({ ...draft, entry, undone: [] });

/** After a step that may write over what was typed. One that changes nothing, as a second click does, is no step. */
export const stepped = (form: Form, draft: Draft, entry: Entry): Draft =>
  isSame(form, draft.entry, entry) ? draft : { entry, past: [...draft.past, draft.entry].slice(-DEEPEST), undone: [] };

export function undo(draft: Draft): Draft {
  const entry = draft.past.at(-1);
  return entry ? { entry, past: draft.past.slice(0, -1), undone: [...draft.undone, draft.entry] } : draft;
}

export function redo(draft: Draft): Draft {
  const entry = draft.undone.at(-1);
  return entry ? { entry, past: [...draft.past, draft.entry], undone: draft.undone.slice(0, -1) } : draft;
}
