import type { RefObject } from "preact";
import { useEffect, useState } from "preact/hooks";

/** The sign that results have come, while they are out of sight below the form. */
export function Jump({ to, isBusy }: { to: RefObject<HTMLElement | null>; isBusy: boolean }) {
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
    <button type="button" class="primary jump" onClick={() => to.current?.scrollIntoView()}>
      {isBusy ? "Working…" : "See the results"}
      <span aria-hidden="true"> ↓</span>
    </button>
  ) : null;
}
