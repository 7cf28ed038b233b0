// Starts .NET, and passes the page's questions to it.
import type { Api, News, Pause, Question, Reply } from "../protocol";
import type { Builder, Runtime } from "./dotnet";

/** The methods of Exports.cs. What is not a plain value crosses as JSON. */
interface Exports {
  Calculate(call: string, then: string | null): string;
  Prepare(kit: Uint8Array): void;
  PutFile(name: string, contents: Uint8Array): void;
  Run(code: string, cell: number): Promise<boolean>;
  StartReport(): void;
  EndReport(isWanted: boolean): void;
  Complete(code: string, caret: number): string;
  Summary(word: string): string;
  ToScript(cells: string[]): string;
  FromScript(script: string): string[];
  Lessons(): string;
  FilesOf(script: string): string[];
  Learn(lesson: string, seed: string, bookmark: string | null): Promise<void>;
}

const site = new URL("..", import.meta.url);
const tell = (message: News | Reply) => postMessage(message);
const die = (why: unknown) => tell({ kind: "died", why: why instanceof Error ? why.message : String(why) });
let reply: (entry: string) => void = () => undefined;
let room = 0;

/** The methods of Page.cs. */
const page = {
  room: () => room,
  show: (html: string) => tell({ kind: "html", html }),
  write: (text: string, style: string) => tell({ kind: "text", text, style }),
  download: (name: string, contents: Uint8Array) => tell({ kind: "file", name, contents }),
  normalize: (text: string, form: string) => text.normalize(form),
  keepPlace: (bookmark: string | null) => tell({ kind: "place", bookmark }),
  ask: (kind: Pause["kind"], code: string | null) =>
    new Promise<string>((resolve) => {
      reply = resolve;
      tell({ kind: "pause", pause: { kind, code } });
    }),
};

async function start(): Promise<{ runtime: Runtime; epi: Exports }> {
  const { dotnet }: { dotnet: Builder } = await import(new URL("_framework/dotnet.js", site).href);
  const runtime = await dotnet
    .withApplicationCulture("en-US")
    .withModuleConfig({
      onDownloadResourceProgress: (loaded, total) => tell({ kind: "loading", share: (0.9 * loaded) / Math.max(total, 40) }),
      onExit: () => die("It ran out of memory or stack."),
      onAbort: die,
    })
    .create();
  runtime.setModuleImports("page", page);
  await runtime.runMain();
  const exports = await runtime.getAssemblyExports<{ Epi: { Web: { Exports: Exports } } }>("Epi.Web");
  tell({ kind: "loading", share: 1 });
  return { runtime, epi: exports.Epi.Web.Exports };
}

async function addCompiler(): Promise<Exports> {
  const { runtime, epi } = await started;
  const assemblies = runtime.getConfig().resources.lazyAssembly ?? [];
  let done = 0;
  const step = () => tell({ kind: "loading", share: ++done / (assemblies.length + 3) });
  step();
  const [kit] = await Promise.all([
    fetch(new URL("kit.zip", site)).then((response) => response.arrayBuffer()),
    ...assemblies.map(({ virtualPath }) => runtime.INTERNAL.loadLazyAssembly(virtualPath).then(step)),
  ]);
  step();
  epi.Prepare(new Uint8Array(kit));
  step();
  return epi;
}

const started = start();
started.catch(die);
let compiler: Promise<Exports> | undefined;

function compiling(): Promise<Exports> {
  compiler ??= addCompiler();
  compiler.catch(die);
  return compiler;
}

const api: { [M in keyof Api]: (...given: Parameters<Api[M]>) => Promise<ReturnType<Api[M]>> } = {
  calculate: async (call, then) => (await started).epi.Calculate(call, then),
  prepare: async () => void (await compiling()),
  putFile: async (name, contents) => (await compiling()).PutFile(name, contents),
  run: async (code, cell) => (await compiling()).Run(code, cell),
  startReport: async () => (await compiling()).StartReport(),
  endReport: async (isWanted) => (await compiling()).EndReport(isWanted),
  complete: async (code, caret) => JSON.parse((await compiling()).Complete(code, caret)),
  summary: async (word) => (await compiling()).Summary(word),
  toScript: async (cells) => (await compiling()).ToScript(cells),
  fromScript: async (script) => (await compiling()).FromScript(script),
  lessons: async () => JSON.parse((await compiling()).Lessons()),
  filesOf: async (script) => (await compiling()).FilesOf(script),
  learn: async (lesson, seed, bookmark) => (await compiling()).Learn(lesson, seed, bookmark),
  reply: async (entry) => reply(entry),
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
    else tell({ kind: "reply", id, error: error instanceof Error ? error.message : String(error) });
  }
});

// The page holds its questions until it hears something.
tell({ kind: "loading", share: 0 });
