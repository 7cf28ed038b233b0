// Starts .NET, and passes the page's questions to it.
import type { Api, News, Pause, Question, Reply } from "../protocol";
import type { Builder, Runtime } from "./dotnet";
import { fetchNow, fetchOurs } from "./files";

/** The methods of Exports.cs. What is not a plain value crosses as JSON. */
interface Exports {
  Calculate(call: string, then: string | null): string;
  Prepare(kit: Uint8Array): void;
  PutFile(name: string, contents: Uint8Array): void;
  RemoveFile(name: string): void;
  Reset(): void;
  Run(code: string, cell: number): Promise<boolean>;
  StartReport(): void;
  EndReport(isWanted: boolean): void;
  Complete(code: string, caret: number): string;
  Summary(word: string): string;
  ToScript(cells: string[]): string;
  FromScript(script: string): string[];
  Lessons(): string;
  Join(ours: string, theirs: string): string;
  Learn(lesson: string, seed: string): Promise<boolean>;
}

interface Started {
  runtime: Runtime;
  epi: Exports;
}

const site = new URL("..", import.meta.url);
const tell = (message: News | Reply) => postMessage(message);
const messageOf = (error: unknown) => (error instanceof Error ? error.message : String(error));
const die = (why: unknown) => tell({ kind: "died", why: messageOf(why) });
let reply: (entry: string) => void = () => undefined;
let room = 0;
let bookmark: string | null = null;

/** The methods of Page.cs. */
const page = {
  room: () => room,
  show: (html: string) => tell({ kind: "html", html }),
  write: (text: string, style: string) => tell({ kind: "text", text, style }),
  download: (name: string, contents: Uint8Array) => tell({ kind: "file", name, contents }),
  normalize: (text: string, form: string) => text.normalize(form),
  fetch: (name: string) => fetchNow(name, site),
  place: () => bookmark,
  keepPlace: (place: string | null) => {
    bookmark = place;
    tell({ kind: "place", bookmark });
  },
  ask: (kind: Pause["kind"], code: string | null) =>
    new Promise<string>((resolve) => {
      reply = resolve;
      tell({ kind: "pause", pause: { kind, code } });
    }),
};

/** Never answers, since the page ends a worker that has died. */
function fatal(why: unknown): Promise<never> {
  die(why);
  return new Promise(() => undefined);
}

// .NET would retry a missing file, and then end with no cause.
const needed = (address: string, options?: RequestInit) => fetchOurs(address, options).catch(fatal);
const scripts = [new URL("_framework/dotnet.js", site).href];

function load(type: string, _name: string, address: string, integrity: string): string | Promise<Response> {
  if (type !== "dotnetjs") return needed(address, { integrity, cache: "force-cache" });
  scripts.push(address);
  return address;
}

function failToStart(): Promise<never> {
  tell({ kind: "unstarted", scripts });
  return new Promise(() => undefined);
}

async function start(): Promise<Started> {
  let isRunning = false;
  addEventListener("unhandledrejection", (event) => {
    if (isRunning) return;
    event.preventDefault();
    failToStart();
  });
  const { dotnet }: { dotnet: Builder } = await import(new URL("_framework/dotnet.js", site).href);
  const runtime = await dotnet
    .withApplicationCulture("en-US")
    .withResourceLoader(load)
    .withModuleConfig({
      onDownloadResourceProgress: (loaded, total) => tell({ kind: "loading", share: (0.9 * loaded) / Math.max(total, 40) }),
      onExit: () => (isRunning ? die("It ran out of memory or stack.") : failToStart()),
      onAbort: (why) => (isRunning ? die(why) : failToStart()),
    })
    .create();
  isRunning = true;
  runtime.setModuleImports("page", page);
  await runtime.runMain();
  const exports = await runtime.getAssemblyExports<{ Epi: { Web: { Exports: Exports } } }>("Epi.Web");
  tell({ kind: "loading", share: 1 });
  return { runtime, epi: exports.Epi.Web.Exports };
}

async function addCompiler({ runtime, epi }: Started): Promise<Exports> {
  const assemblies = runtime.getConfig().resources.lazyAssembly ?? [];
  let done = 0;
  const step = () => tell({ kind: "loading", share: ++done / (assemblies.length + 3) });
  step();
  const [kit] = await Promise.all([
    needed(new URL("kit.zip", site).href).then((response) => response.arrayBuffer()),
    ...assemblies.map(({ virtualPath }) => runtime.INTERNAL.loadLazyAssembly(virtualPath).then(step)),
  ]);
  step();
  epi.Prepare(new Uint8Array(kit));
  step();
  return epi;
}

const started = start().catch(failToStart);
let compiler: Promise<Exports> | undefined;

function compiling(): Promise<Exports> {
  compiler ??= started.then(addCompiler).catch(fatal);
  return compiler;
}

const api: { [M in keyof Api]: (...given: Parameters<Api[M]>) => Promise<ReturnType<Api[M]>> } = {
  calculate: async (call, then) => (await started).epi.Calculate(call, then),
  prepare: async () => void (await compiling()),
  putFile: async (name, contents) => (await compiling()).PutFile(name, contents),
  removeFile: async (name) => (await compiling()).RemoveFile(name),
  reset: async () => (await compiling()).Reset(),
  run: async (code, cell) => (await compiling()).Run(code, cell),
  startReport: async () => (await compiling()).StartReport(),
  endReport: async (isWanted) => (await compiling()).EndReport(isWanted),
  complete: async (code, caret) => JSON.parse((await compiling()).Complete(code, caret)),
  summary: async (word) => (await compiling()).Summary(word),
  toScript: async (cells) => (await compiling()).ToScript(cells),
  fromScript: async (script) => (await compiling()).FromScript(script),
  lessons: async () => JSON.parse((await compiling()).Lessons()),
  join: async (ours, theirs) => (await compiling()).Join(ours, theirs),
  learn: async (lesson, seed, place) => {
    const epi = await compiling();
    bookmark = place;
    return epi.Learn(lesson, seed);
  },
  reply: async (entry, place) => {
    bookmark = place;
    reply(entry);
  },
};

addEventListener("message", ({ data }: MessageEvent<Question>) => {
  room = data.room;
});

// Setting onmessage instead would make .NET take this worker for one of its own threads, and never start.
addEventListener("message", async ({ data: { id, method, given } }: MessageEvent<Question>) => {
  try {
    tell({ kind: "reply", id, result: await (api[method] as (...given: unknown[]) => Promise<unknown>)(...given) });
  } catch (error) {
    if (error instanceof WebAssembly.RuntimeError || error instanceof RangeError) die("It ran out of memory or stack.");
    else tell({ kind: "reply", id, error: messageOf(error) });
  }
});

// The page holds its questions until it hears something.
tell({ kind: "loading", share: 0 });
