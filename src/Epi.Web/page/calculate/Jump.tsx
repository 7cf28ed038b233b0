import type { RefObject } from "preact";
import { useEffect, useState } from "preact/hooks";

/** How many pixels at the foot of the window a phone's keyboard covers. */
function useCovered(): number {
  const [covered, setCovered] = useState(0);
  useEffect(() => {
    const view = visualViewport;
    if (!view) return;
    const measure = () => setCovered(Math.max(0, innerHeight - view.height - view.offsetTop));
    measure();
    for (const name of ["resize", "scroll"]) view.addEventListener(name, measure);
    return () => {
      for (const name of ["resize", "scroll"]) view.removeEventListener(name, measure);
    };
  }, []);
  return covered;
}

/** The sign that results have come, while they are out of sight below the form. */
export function Jump({ to, isBusy }: { to: RefObject<HTMLElement | null>; isBusy: boolean }) {
  const covered = useCovered();
  const [isBelow, setIsBelow] = useState(false);
  useEffect(() => {
    // The margin above makes all that has been scrolled past count as seen.
    const observer = new IntersectionObserver((seen) => setIsBelow(!seen.at(-1)?.isIntersecting), {
      rootMargin: "100000px 0px -25% 0px",
    });
    if (to.current) observer.observe(to.current);
    return () => observer.disconnect();
  }, [to]);
  return isBelow ? (
    <button type="button" class="primary jump" style={`--covered: ${covered}`} onClick={() => to.current?.scrollIntoView()}>
      {isBusy ? "Working…" : "See the results"}
      <span aria-hidden="true"> ↓</span>
    </button>
  ) : null;
}
