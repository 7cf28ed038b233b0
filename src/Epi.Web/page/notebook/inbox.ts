import { Store } from "../store";

/** Lines that another tab has handed to the notebook, which may not have been fetched yet. */
export const inbox = new Store<string[]>([]);

export function openInNotebook(lines: string[]): void {
  inbox.set([...inbox.value, ...lines]);
  location.hash = "#notebook";
}
