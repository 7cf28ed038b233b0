/** What the margins of the page and of a card take from a narrow window. */
const MARGINS = 56;

/** How many pixels wide a picture may be: as wide as the results that are in view, or else as the window allows. */
export function roomForPictures(): number {
  const shown = [...document.querySelectorAll(".answers, .output")].findLast((each) => each.clientWidth > 0);
  return shown?.clientWidth ?? document.documentElement.clientWidth - MARGINS;
}
