import { keepForOffline } from "./offline";
import type { Api, News, Question, Reply } from "./protocol";
import { roomForPictures } from "./room";
import { Store } from "./store";

/** The engine was stopped, or died, before it answered. */
export class Stopped extends Error {}

/** Epi in a worker, started when first asked. Each tab has its own, so an endless loop in one leaves the others working. */
export class Engine {
  /** How much has been fetched, from 0 to 1. */
  readonly loaded = new Store(1);
  private readonly waiting = new Map<number, { resolve(result: unknown): void; reject(error: Error): void }>();
  private worker?: Worker;
  private asked = 0;

  /** The questions for a worker that is not listening yet. */
  private early?: Question[];

  constructor(private readonly hear: (news: News) => void = () => undefined) {}

  get isStarted(): boolean {
    return this.worker !== undefined;
  }

  ask<M extends keyof Api>(method: M, ...given: Parameters<Api[M]>): Promise<ReturnType<Api[M]>> {
    const question: Question = { id: ++this.asked, method, given, room: roomForPictures() };
    this.worker ??= this.start();
    if (this.early) this.early.push(question);
    else this.worker.postMessage(question);
    return new Promise((resolve, reject) =>
      this.waiting.set(question.id, { resolve: (result) => resolve(result as ReturnType<Api[M]>), reject }),
    );
  }

  /** Ends whatever is running, and with it every variable and file. */
  stop(why = ""): void {
    this.worker?.terminate();
    this.worker = undefined;
    this.loaded.set(1);
    for (const { reject } of this.waiting.values()) reject(new Stopped(why));
    this.waiting.clear();
  }

  private start(): Worker {
    // A worker is held to the page's content security policy only if it starts from a blob. Its import is a call, since
    // Firefox does not ask the service worker for a blob's static imports, and so would fail offline.
    const address = JSON.stringify(new URL("app/engine.js", location.href));
    const script = `import(${address}).catch(() => postMessage({ kind: "died", why: "It could not be fetched." }));`;
    const worker = new Worker(URL.createObjectURL(new Blob([script], { type: "text/javascript" })), { type: "module" });
    const receive = (message: News | Reply) => {
      if (worker !== this.worker) return;
      for (const question of this.early ?? []) worker.postMessage(question);
      this.early = undefined;
      this.receive(message);
    };
    worker.addEventListener("message", (event) => receive(event.data));
    worker.addEventListener("error", (event) => receive({ kind: "died", why: event.message ?? "It could not start." }));
    this.early = [];
    this.loaded.set(0);
    return worker;
  }

  private receive(message: News | Reply): void {
    if (message.kind === "loading") {
      this.loaded.set(message.share);
    } else if (message.kind === "died") {
      this.stop(`Epi's engine stopped. ${message.why}`);
    } else if (message.kind === "reply") {
      const question = this.waiting.get(message.id);
      this.waiting.delete(message.id);
      if (message.error === undefined) question?.resolve(message.result);
      else question?.reject(new Error(message.error));
      keepForOffline();
    } else {
      this.hear(message);
    }
  }
}

export const messageOf = (error: unknown): string => (error instanceof Error ? error.message : String(error));
