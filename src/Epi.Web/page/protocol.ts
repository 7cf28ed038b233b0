// What the page and the engine's worker say to each other.

export interface Completions {
  /** Where the word that is being typed starts. */
  from: number;
  words: { word: string; rank: number }[];
}

export interface LessonInfo {
  number: number;
  title: string;
  about: string;
}

/** Where a lesson waits for the student. */
export interface Pause {
  kind: "suggestion" | "exercise" | "resume" | "ending";
  /** Code to start from. */
  code: string | null;
}

/** What can be asked of the engine. Those that run the user's code, or read it, first load the compiler. */
export interface Api {
  /** Takes a `Request` and gives an `Answer` of calculate/asking.ts, both as JSON. */
  calculate(request: string, then: string | null): string;
  /** Loads the compiler, and has it make a first, slow, submission. */
  prepare(): void;
  putFile(name: string, contents: Uint8Array): void;
  removeFile(name: string): void;
  /** Forgets every variable and file. */
  reset(): void;
  /** Whether the code ran to its end. */
  run(code: string, cell: number): boolean;
  /** Keeps what the code shows from now on. */
  startReport(): void;
  /** Stops keeping it and, if it is wanted, sends it as a Word file. */
  endReport(isWanted: boolean): void;
  complete(code: string, caret: number): Completions;
  /** Of a word among the last completions. */
  summary(word: string): string;
  toScript(cells: string[]): string;
  fromScript(script: string): string[];
  lessons(): LessonInfo[];
  /** One bookmark with all that two of a lesson hold. */
  join(ours: string, theirs: string): string;
  /** Takes the lesson of this number, or of this path on the host, until it ends or is left. False if its own code failed. */
  learn(lesson: string, seed: string, bookmark: string | null): boolean;
  /** The student's entry at a pause, and their bookmark, which another tab may have moved. */
  reply(entry: string, bookmark: string | null): void;
}

export type Output = { kind: "html"; html: string } | { kind: "text"; text: string; style: string };

/** What the engine says unasked. */
export type News =
  | Output
  | { kind: "loading"; share: number }
  | { kind: "file"; name: string; contents: Uint8Array }
  | { kind: "pause"; pause: Pause }
  | { kind: "place"; bookmark: string | null }
  /** The engine did not start, perhaps for want of one of these scripts. */
  | { kind: "unstarted"; scripts: string[] }
  | { kind: "died"; why: string };

export interface Question {
  id: number;
  method: keyof Api;
  given: unknown[];
  /** How many pixels wide a picture may be. */
  room: number;
}

export type Reply = { kind: "reply"; id: number; result?: unknown; error?: string };
