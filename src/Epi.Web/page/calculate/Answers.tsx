import { useEffect, useLayoutEffect, useRef, useState } from "preact/hooks";
import { messageOf } from "../engine";
import { openInNotebook } from "../notebook/inbox";
import { Loading, Result } from "../outputs";
import { ask, calculator, type Request } from "./asking";
import { lineOf } from "./calls";
import { Jump } from "./Jump";
import type { Offer } from "./offers";

/** The HTML of each part of the answer. */
interface Parts {
  result?: string;
  /** Those that the result advises. */
  methods?: string[];
  Interpret?: string;
  Plot?: string;
  Explain?: string;
  error?: string;
}

/** Pictures are drawn for the width that they get, so a phone that is turned asks again. */
function useWindowWidth(): number {
  const [width, setWidth] = useState(innerWidth);
  useEffect(() => {
    const measure = () => setWidth(innerWidth);
    addEventListener("resize", measure);
    return () => removeEventListener("resize", measure);
  }, []);
  return width;
}

/** Asks for one part at a time, and drops the rest once the question has changed, so that typing never waits on old answers. */
function useParts(requests: Request[], withSteps: boolean): { parts: Parts; isBusy: boolean } {
  const question = JSON.stringify({ requests, width: useWindowWidth() });
  const [state, setState] = useState({ parts: {} as Parts, question: "" });
  const queue = useRef(Promise.resolve());
  useLayoutEffect(() => {
    let isWanted = true;
    const [first, ...others]: Request[] = JSON.parse(question).requests;
    const show = (part: Parts, answers = "") =>
      isWanted && setState(({ parts }) => ({ parts: { ...parts, error: undefined, ...part }, question: answers }));
    async function work() {
      if (!isWanted || !first) return;
      // The first goes last, so that the engine still holds it. Calls on one faulty table all give the same problem.
      const answers = await Promise.all([...others, first].map((each) => ask(each)));
      const pieces = new Set([...answers.slice(-1), ...answers.slice(0, -1)].map(({ html }) => html));
      show({ result: [...pieces].join(""), methods: answers.flatMap(({ methods }) => methods) });
      for (const then of ["Interpret", "Plot", ...(withSteps ? ["Explain"] : [])])
        if (isWanted) show({ [then]: (await ask(first, then)).html });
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

interface Props {
  requests: Request[];
  offerOf(methods: string[]): Offer | undefined;
  take(offer: Offer): void;
}

export function Answers({ requests, offerOf, take }: Props) {
  const holder = useRef<HTMLDivElement>(null);
  const [withSteps, setWithSteps] = useState(false);
  const { parts, isBusy } = useParts(requests, withSteps);
  const lines = requests.map(({ call }) => lineOf(call));
  const offer = offerOf(parts.methods ?? []);
  return (
    <div class="answers" aria-busy={isBusy} ref={holder}>
      <Jump to={holder} isBusy={isBusy} />
      <Loading engine={calculator} />
      <span class="unseen" role="status">
        {isBusy ? "" : "The results are ready."}
      </span>
      {parts.error && <p class="problem">{parts.error} Change a number or reload the page to try again.</p>}
      {parts.result && <Result html={parts.result} />}
      {offer && (
        <button type="button" class="primary" onClick={() => take(offer)}>
          {offer.label}
        </button>
      )}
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
