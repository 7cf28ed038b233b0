import { useEffect, useLayoutEffect, useState } from "preact/hooks";
import { messageOf } from "../engine";
import { FileButton } from "../FileButton";
import { Loading } from "../outputs";
import type { LessonInfo } from "../protocol";
import { useStore } from "../store";
import { followAddress, show, view } from "./address";
import { engine, taking } from "./course";
import { LessonView } from "./LessonView";
import { downloadProgress, keyOf, openProgress, places, scoreOf } from "./progress";

async function openFiles(files: File[]): Promise<void> {
  for (const file of files) await openProgress(file, (ours, theirs) => engine.ask("join", ours, theirs));
}

export function Learn() {
  const [now, known, { seed, file }] = [useStore(taking), useStore(places), useStore(view)];
  const [lessons, setLessons] = useState<LessonInfo[]>([]);
  const [fault, setFault] = useState("");
  const fetchList = () => {
    setFault("");
    engine.ask("lessons").then(setLessons, (error) => setFault(messageOf(error)));
  };

  useLayoutEffect(() => followAddress((choice) => keyOf(choice) in places.value), []);
  useEffect(() => void scrollTo(0, 0), [now && keyOf(now)]);
  useEffect(() => {
    if (lessons.length === 0) fetchList();
  }, [now === undefined, now?.state === "ended"]);

  if (now) {
    const next = lessons.find(({ number }) => number === Number(now.lesson) + 1);
    return <LessonView key={keyOf(now)} taking={now} next={next && String(next.number)} />;
  }

  const tile = (lesson: string, title: string, about: string, lead: string) => {
    const place = known[keyOf({ lesson, seed })];
    const status = place?.isDone ? "Done" : place?.bookmark ? "Started" : undefined;
    const score = place && scoreOf(place);
    return (
      <button type="button" class="tile" key={lesson} onClick={() => show({ lesson })}>
        <small>
          {lead} {status && <em class={status.toLowerCase()}>{score ? `${status}, ${score}` : status}</em>}
        </small>
        <strong>{title}</strong>
        <span>{about}</span>
      </button>
    );
  };
  return (
    <>
      <div class="welcome">
        <div>
          <h1>A first course in epidemiology</h1>
          <p class="hint">
            Each lesson takes about ten minutes. This browser remembers where you stopped, but may forget after a week away:
            download your progress to be sure of it.
          </p>
          <button type="button" class="quiet" disabled={Object.keys(known).length === 0} onClick={downloadProgress}>
            Download progress
          </button>
          <FileButton label="Open progress" class="quiet" take={openFiles} />
        </div>
        <div class="field">
          <label for="seed">Seed, for numbers of your own</label>
          <input
            id="seed"
            type="text"
            placeholder="optional"
            value={seed}
            onInput={(event) => show({ seed: event.currentTarget.value })}
          />
        </div>
      </div>
      <Loading engine={engine} />
      {fault && (
        <p role="alert">
          The lessons could not be listed. {fault}{" "}
          <button type="button" onClick={fetchList}>
            Try again
          </button>
        </p>
      )}
      <div class="tiles">
        {file && tile(file, `Start ${file}`, "It is kept beside this page, and runs only once you start it.", "From your link")}
        {lessons.map(({ number, title, about }) => tile(String(number), title, about, `Lesson ${number}`))}
      </div>
    </>
  );
}
