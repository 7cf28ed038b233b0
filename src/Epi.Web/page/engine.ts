import { keepForOffline } from "./offline";
import type { Api, News, Question, Reply } from "./protocol";
import { roomForPictures } from "./room";
import { Store } from "./store";
import { fetchOurs } from "./workers/files";

/** The engine was stopped, or died, before it answered. */
export class Stopped extends Error {}

/** Epi in a worker, started when first asked. Each tab has its own, so an endless loop in one leaves the others working. */
export class Engine {
  /** How much has been fetched, from 0 to 1. */
  readonly loaded = new Store(1);
  private readonly waiting = new Map<
    number,
    { question: Question; resolve(result: unknown): void; reject(error: Error): void }
  >();
  private worker?: Worker;
  private asked = 0;

  /** The questions for a worker that is not listening yet. */
  private early?: Question[];

  /** `greet` gives each new worker what it must have before any question. */
  constructor(
    private readonly hear: (news: News) => void = () => undefined,
    private readonly greet: () => void = () => undefined,
  ) {}

  ask<M extends keyof Api>(method: M, ...given: Parameters<Api[M]>): Promise<ReturnType<Api[M]>> {
    const question: Question = { id: ++this.asked, method, given, room: roomForPictures() };
    if (!this.worker) {
      this.worker = this.start();
      this.greet();
    }
    if (this.early) this.early.push(question);
    else this.worker.postMessage(question);
    return new Promise((resolve, reject) =>
      this.waiting.set(question.id, { question, resolve: (result) => resolve(result as ReturnType<Api[M]>), reject }),
    );
  }

  /** For what needs no answer. If the engine fails, the next question hears of it. */
  tell<M extends keyof Api>(method: M, ...given: Parameters<Api[M]>): void {
    this.ask(method, ...given).catch(() => undefined);
  }

  /** Ends whatever is running, and with it every variable and file. */
  stop(why = ""): void {
    this.worker?.terminate();
    this.worker = undefined;
    this.loaded.set(1);
    for (const { reject } of this.waiting.values()) reject(new Stopped(why));
    this.waiting.clear();
  }

  private start(isSecondTry = false): Worker {
    // A worker is held to the page's content security policy only if it starts from a blob. Its import is a call, since
    // Firefox does not ask the service worker for a blob's static imports, and so would fail offline.
    const address = JSON.stringify(new URL("app/engine.js", location.href));
    const script = `import(${address}).catch(() => postMessage({ kind: "unstarted", scripts: [${address}] }));`;
    const worker = new Worker(URL.createObjectURL(new Blob([script], { type: "text/javascript" })), { type: "module" });
    let hasFailed = false;
    const receive = (message: News | Reply) => {
      if (worker !== this.worker || hasFailed) return;
      if (message.kind === "unstarted") {
        hasFailed = true;
        this.recover(worker, message.scripts, isSecondTry);
        return;
      }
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

  // A failed import tells no cause. Asking for the scripts again does; or it clears a refusal from the browser's cache, and
  // then a new worker takes the same questions.
  private async recover(worker: Worker, scripts: string[], wasSecondTry: boolean): Promise<void> {
    worker.terminate();
    const fault = await Promise.all(scripts.map((script) => fetchOurs(script))).then(
      () => wasSecondTry && "It could not start. Try again, or use a newer browser.",
      messageOf,
    );
    if (worker !== this.worker) return;
    if (fault) return this.receive({ kind: "died", why: fault });
    this.worker = this.start(true);
    this.early = [...this.waiting.values()].map(({ question }) => question);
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
