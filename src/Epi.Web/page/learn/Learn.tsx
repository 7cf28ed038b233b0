import { useEffect, useState } from "preact/hooks";
import { messageOf } from "../engine";
import { followLinks } from "../links";
import { notify } from "../notices";
import { Loading } from "../outputs";
import type { LessonInfo } from "../protocol";
import { useStore } from "../store";
import { type Choice, engine, isNumbered, keyOf, leave, places, start, taking } from "./course";
import { LessonView } from "./LessonView";

export function Learn() {
  const [now, known] = [useStore(taking), useStore(places)];
  const [lessons, setLessons] = useState<LessonInfo[]>([]);
  const [seed, setSeed] = useState("");
  const [own, setOwn] = useState<string>();

  useEffect(
    () =>
      followLinks("learn", (carried) => {
        const choice = { lesson: carried.get("lesson") ?? "", seed: carried.get("seed") ?? "" };
        setSeed(choice.seed);
        leave();

        // A teacher's own lesson is code that the link chose, so it waits to be started.
        if (isNumbered(choice)) start(choice);
        else if (choice.lesson !== "") setOwn(choice.lesson);
      }),
    [],
  );
  useEffect(() => void scrollTo(0, 0), [now && keyOf(now)]);
  const needsList = lessons.length === 0 && now === undefined;
  useEffect(() => {
    engine.ask("lessons").then(setLessons, (error) => needsList && messageOf(error) && notify(messageOf(error)));
  }, [needsList]);

  if (now) {
    const next = lessons.find(({ number }) => number === Number(now.lesson) + 1);
    return <LessonView key={keyOf(now)} taking={now} next={next && { lesson: String(next.number), seed: now.seed }} />;
  }

  const tile = (choice: Choice, title: string, about: string, lead: string) => {
    const place = known[keyOf(choice)];
    const status = place?.isDone ? "Done" : place?.bookmark ? "Started" : undefined;
    return (
      <button type="button" class="tile" key={choice.lesson} onClick={() => start(choice)}>
        <small>
          {lead} {status && <em class={status.toLowerCase()}>{status}</em>}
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
          <p class="hint">Each lesson takes about ten minutes. This browser remembers where you stopped.</p>
        </div>
        <div class="field">
          <label for="seed">Seed, for numbers of your own</label>
          <input
            id="seed"
            type="text"
            placeholder="optional"
            value={seed}
            onInput={(event) => setSeed(event.currentTarget.value)}
          />
        </div>
      </div>
      <Loading engine={engine} />
      <div class="tiles">
        {own &&
          tile(
            { lesson: own, seed },
            `Start ${own}`,
            "It is kept beside this page. Nothing of it has run yet.",
            "From your link",
          )}
        {lessons.map(({ number, title, about }) => tile({ lesson: String(number), seed }, title, about, `Lesson ${number}`))}
      </div>
    </>
  );
}
