import { useLayoutEffect, useRef, useState } from "preact/hooks";
import { Engine, messageOf } from "../engine";
import { openInNotebook } from "../notebook/inbox";
import { Loading, Result } from "../outputs";
import { type Call, lineOf } from "./calls";

export const calculator = new Engine();

/** The HTML of each part of the answer. */
interface Parts {
  result?: string;
  Interpret?: string;
  Plot?: string;
  Explain?: string;
  error?: string;
}

/** Asks for one part at a time, and drops the rest once the question has changed, so that typing never waits on old answers. */
function useParts(calls: Call[], withSteps: boolean): { parts: Parts; isBusy: boolean } {
  const question = JSON.stringify(calls);
  const [state, setState] = useState({ parts: {} as Parts, question: "" });
  const queue = useRef(Promise.resolve());
  useLayoutEffect(() => {
    let isWanted = true;
    const [first = "", ...others] = (JSON.parse(question) as unknown[]).map((each) => JSON.stringify(each));
    const show = (part: Parts, answers = "") =>
      isWanted && setState(({ parts }) => ({ parts: { ...parts, error: undefined, ...part }, question: answers }));
    async function work() {
      if (!isWanted) return;
      const [main = "", ...more] = (
        await Promise.all([...others, first].map((each) => calculator.ask("calculate", each, null)))
      ).reverse();
      show({ result: main + more.reverse().join("") });
      for (const then of ["Interpret", "Plot", ...(withSteps ? ["Explain"] : [])])
        if (isWanted) show({ [then]: await calculator.ask("calculate", first, then) });
      show(withSteps ? {} : { Explain: undefined }, question);
    }
    queue.current = queue.current.then(work).catch((error) => {
      if (isWanted) setState({ parts: { error: messageOf(error) }, question });
    });
    return () => {
      isWanted = false;
    };
  }, [question, withSteps]);
  return { parts: state.parts, isBusy: state.question !== question };
}

export function Answers({ calls }: { calls: Call[] }) {
  const [withSteps, setWithSteps] = useState(false);
  const { parts, isBusy } = useParts(calls, withSteps);
  const lines = calls.map(lineOf);
  return (
    <div class="answers" aria-busy={isBusy}>
      <Loading engine={calculator} />
      <span class="unseen" role="status">
        {isBusy ? "" : "The results are ready."}
      </span>
      {parts.error && <p class="problem">{parts.error} Change a number or reload the page to try again.</p>}
      {parts.result && <Result html={parts.result} />}
      {parts.Interpret && (
        <div class="part">
          <h2>In words</h2>
          <Result html={parts.Interpret} />
        </div>
      )}
      {parts.Plot && (
        <div class="part">
          <Result html={parts.Plot} />
        </div>
      )}
      {parts.Interpret && (
        <details class="part" onToggle={(event) => setWithSteps(event.currentTarget.open)}>
          <summary>Show the steps</summary>
          {parts.Explain === "" ? <p class="hint">This result has no steps to show.</p> : <Result html={parts.Explain ?? ""} />}
        </details>
      )}
      <div class="part line">
        <h2>The line of Epi that gave this</h2>
        <pre>{lines.join("\n")}</pre>
        <button type="button" onClick={() => openInNotebook(lines)}>
          Open in notebook
        </button>
      </div>
    </div>
  );
}
