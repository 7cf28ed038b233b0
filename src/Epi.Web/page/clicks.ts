// A click changes what is under the pointer, so the second of a double click would act on something that was never aimed at.

const DOUBLE_TAP = { milliseconds: 400, pixels: 30 };

/** Makes a double click or tap on a button count once, except inside an element marked `data-repeats`. */
export function ignoreSecondClicks(): void {
  let isTouch = false;
  let last: MouseEvent | undefined;

  // Not every browser counts taps.
  const follows = (click: MouseEvent, before: MouseEvent) =>
    isTouch
      ? click.timeStamp - before.timeStamp < DOUBLE_TAP.milliseconds &&
        Math.hypot(click.clientX - before.clientX, click.clientY - before.clientY) < DOUBLE_TAP.pixels
      : click.detail > 1;

  const hear = (click: MouseEvent) => {
    // A key or a script makes a click with no count.
    if (click.detail === 0) return;
    if (last && follows(click, last)) {
      click.preventDefault();
      click.stopPropagation();
    } else {
      const button = click.target instanceof Element ? click.target.closest("button") : null;
      last = button && !button.closest("[data-repeats]") ? click : undefined;
    }
  };
  addEventListener("pointerdown", (event) => (isTouch = event.pointerType === "touch"), { capture: true });
  addEventListener("click", hear, { capture: true });
}
