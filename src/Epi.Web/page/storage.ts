import { notify } from "./notices";

/** The version of all that the page stores, and of its links. docs/formats.md describes the formats. */
export const FORMAT = 1;

/** Something kept in the browser between visits. If it cannot be, the user is told once and the page goes on. */
export class Kept<T> {
  private readonly key: string;
  private isOurs = true;
  private hasWarned = false;

  /** `name` is what the user calls it. Each folder of a host has its own. */
  constructor(
    private readonly name: string,
    private readonly isValid: (data: unknown) => data is T,
  ) {
    this.key = `epi ${new URL(".", location.href).pathname} ${name}`;
  }

  read(): T | undefined {
    let text: string | null;
    try {
      text = localStorage.getItem(this.key);
    } catch {
      this.warn("This browser's storage is blocked");
      return undefined;
    }
    if (text === null) return undefined;
    return this.stored(text);
  }

  /** The form in which it is stored, and downloaded. */
  textOf(data: T): string {
    return JSON.stringify({ version: FORMAT, data });
  }

  dataIn(text: string): T | undefined {
    const { version, data } = parsed(text);
    return version === FORMAT && this.isValid(data) ? data : undefined;
  }

  private stored(text: string): T | undefined {
    const data = this.dataIn(text);
    this.isOurs = data !== undefined;
    if (this.isOurs) return data;

    // It may be a later release's, so it is never written over unasked.
    notify(`The ${this.name} stored here is damaged or from a newer Epi. It is left as it is, so new work is not stored.`, {
      "Start afresh": () => {
        this.isOurs = true;
        localStorage.removeItem(this.key);
      },
    });
    return undefined;
  }

  write(data: T): void {
    if (!this.isOurs) return;
    try {
      localStorage.setItem(this.key, this.textOf(data));
      this.hasWarned = false;
      askToPersist();
    } catch {
      this.warn("This browser's storage is full or blocked");
    }
  }

  /** Tells of changes made in another tab, so that neither undoes the other's work. */
  watch(changed: (data: T) => void): void {
    const tell = (data: T | undefined) => data !== undefined && changed(data);
    addEventListener("storage", ({ key, newValue }) => key === this.key && newValue !== null && tell(this.stored(newValue)));

    // A page that Back brings out of the browser's memory has heard nothing meanwhile.
    addEventListener("pageshow", ({ persisted }) => persisted && tell(this.read()));
  }

  private warn(why: string): void {
    if (!this.hasWarned) notify(`${why}, so your ${this.name} will not outlive this visit. Everything else works.`);
    this.hasWarned = true;
  }
}

let hasAsked = false;

/** Without this a browser may erase what is stored, as Safari does after seven days with no visit. It may still refuse. */
function askToPersist(): void {
  if (!hasAsked) navigator.storage?.persist?.().catch(() => undefined);
  hasAsked = true;
}

function parsed(text: string): { version?: unknown; data?: unknown } {
  try {
    return JSON.parse(text) ?? {};
  } catch {
    return {};
  }
}
