import { useLayoutEffect, useRef, useState } from "preact/hooks";
import { Editor } from "../Editor";
import { copyLink } from "../links";
import { Loading, Outputs } from "../outputs";
import type { Pause } from "../protocol";
import { linkOf, show } from "./address";
import { engine, reply, start, type Taking } from "./course";

// The buttons say the same words to the lesson as a student at the prompt would type.
const MOVES: Record<Pause["kind"], Record<string, string>> = {
  resume: { Resume: "resume", "Start again": "restart" },
  suggestion: { Continue: "next", Back: "back" },
  exercise: { Hint: "hint", "Show the answer": "skip", Back: "back", Next: "next" },
  ending: { "Go back": "back", "Finish anyway": "finish" },
};
const WORDS = new Set(["", ...Object.values(MOVES).flatMap((moves) => Object.values(moves))]);

export function LessonView({ taking, next }: { taking: Taking; next?: string }) {
  const { lesson, seed, turns, state } = taking;
  const newest = useRef<HTMLDivElement>(null);
  const isWorking = state === "working";
  useLayoutEffect(() => {
    if (!isWorking && turns.length > 1) newest.current?.scrollIntoView({ block: "start" });
  }, [isWorking, turns.length]);

  return (
    <>
      <div class="toolbar">
        <h1 class="unseen">Lesson {lesson}</h1>
        <button type="button" onClick={() => show({ lesson: "" })}>
          All lessons
        </button>
        {seed !== "" && <span class="hint">Seed: {seed}</span>}
        <span class="tools">
          <button type="button" class="quiet" onClick={() => copyLink(linkOf({ lesson, seed }), "the lesson and its seed")}>
            Copy link
          </button>
        </span>
        <Loading engine={engine} />
      </div>
      <div class="card lesson" aria-live="polite" aria-busy={isWorking}>
        {turns.map(({ entry, outputs }, i) => (
          <div key={i} class="turn" ref={i === turns.length - 1 ? newest : undefined}>
            {entry !== undefined && !WORDS.has(entry) && <pre class="entry">{entry}</pre>}
            <Outputs outputs={outputs} />
          </div>
        ))}
      </div>
      {state === "ended" || state === "broken" ? (
        <div class="answer">
          <div class="moves">
            {state === "ended" && next && (
              <button type="button" class="primary" onClick={() => show({ lesson: next })}>
                Next lesson
              </button>
            )}
            <button type="button" onClick={() => start({ lesson, seed })}>
              {state === "ended" ? "Take it again" : "Try again"}
            </button>
          </div>
        </div>
      ) : (
        <Answer pause={isWorking ? undefined : state} turn={turns.length} />
      )}
    </>
  );
}

function Answer({ pause, turn }: { pause?: Pause; turn: number }) {
  const [code, setCode] = useState("");
  const last = useRef(pause);
  last.current = pause ?? last.current;
  const { kind = "suggestion", code: offered = null } = last.current ?? {};

  // Code to try is put there once. After it has run, it stays to be changed again, and Continue goes on.
  useLayoutEffect(() => setCode(offered ?? ""), [offered, kind]);
  const send = (entry: string) => {
    if (!pause) return;
    reply(entry);
    if (kind !== "suggestion") setCode("");
  };
  const submit = () => send(code);
  return (
    <div class="answer">
      <div class="typing" hidden={kind === "resume" || kind === "ending"}>
        <Editor
          label="Your answer or code"
          hint="A number, or code"
          code={code}
          engine={engine}
          focus={matchMedia("(pointer: coarse)").matches ? undefined : turn}
          keys={{ Enter: submit, "Shift-Enter": submit }}
          change={setCode}
        />
        <button type="button" class={kind === "exercise" ? "primary" : ""} onClick={submit}>
          {kind === "exercise" ? "Check" : "Run"}
        </button>
      </div>
      <div class="moves">
        {Object.entries(MOVES[kind]).map(([label, word], i) => (
          <button
            type="button"
            key={label}
            class={i === 0 && kind !== "exercise" ? "primary" : "quiet"}
            onClick={() => send(word)}
          >
            {label}
          </button>
        ))}
        <button type="button" class="stop" disabled={pause !== undefined} onClick={() => engine.stop()}>
          Stop
        </button>
      </div>
    </div>
  );
}
