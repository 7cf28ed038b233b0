// What the labels and headings of a table say of its rows and columns.
import type { Field } from "../form";

const NEGATIVE =
  /\b(no|not|non\w*|un(?!der|it|known|iv)\w+|without|never|neg|negative|absent|false|well|healthy|alive|surviv\w+|free|placebo)\b|^[0n]$|[-−–]$/i;
const CASES =
  /\b(cases?|ill|illness|sick|diseased?|deaths?|died|dead|events?|observed|yes|pos|positive|present|true)\b|^[1y]$|\+$/i;
const CONTROLS = /\bcontrols?\b/i;
const EVERYONE =
  /^((grand|row|sub) ?-?)?(totals?|all|sum|both|overall|everyone|n|people|persons|population|at risk|examined|participants|patients|subjects|(sample )?size)( ?\(n\)| (n|no\.|number|people|persons|population))?$/i;
const WORKED_OUT = /%|\b(percent\w*|rates?|(?<!at )risks?|ratios?|odds|prevalence|incidence|proportion|per|ci|rr|or|smr|p)\b/i;
const TIME = /\b(time|years?|months?|weeks?|days?|py\w*|pop\w*|people|persons|at risk)\b/i;
const REFERENCE = /\b(ref\w*|standard|std|national)\b/i;
const NAMES = /^(ages?|level|dose|strat\w+|group|category|sex|exposure|exposed)\b/i;

/** "No." counts, and denies nothing. */
const plain = (words: string) =>
  words
    .replace(/\b(no\.|no of|number)( of)?(?= \w)/i, "")
    .replaceAll("_", " ")
    .trim();

export const saysTotal = (label: string): boolean => /total|^(all|sum|overall|both|combined|crude)\b/i.test(label);

/** Whether a row's label is that of the second of two groups: the unexposed, or those who test negative. */
export const saysWithout = (label: string): boolean => NEGATIVE.test(label) || /^controls?( group| arm)?$/i.test(label);

export const saysExposure = (words: string): boolean => /expos/i.test(words);

/**
 * What a heading makes of its column: a field's key; "label"; "sum", for cases and non-cases together; or "out", for what the
 * form has no place for. Nothing if it is not understood.
 */
export function meaningOf(heading: string, columns: Field[]): string | undefined {
  const words = plain(heading);
  const first = (...keys: string[]) => keys.find((key) => columns.some((column) => column.key === key));
  const same = columns.find(({ label }) => label.toLowerCase() === words.toLowerCase());
  if (same) return same.kind === "text" ? "label" : same.key;
  if (first("unexposed") && first("exposed") && saysExposure(words)) return saysWithout(words) ? "unexposed" : "exposed";
  if (/\b(scores?|midpoint)\b/i.test(words)) return first("score") ?? "out";
  if (first("weight") && !/rate/i.test(words) && /weight|\b(standard|std)\b/i.test(words)) return "weight";
  if (NAMES.test(words) && !CASES.test(words) && !NEGATIVE.test(words)) return "label";
  if (WORKED_OUT.test(words)) return "out";
  if (/\bexpected\b/i.test(words)) return first("expected") ?? "out";

  const own = REFERENCE.test(words) && first("refcases") ? "ref" : "";
  if (first("time") && TIME.test(words)) return `${own}time`;
  if (EVERYONE.test(words)) return first("total") ?? "sum";
  if (NEGATIVE.test(words)) return first("noncases", "well", "controls", "unexposed") ?? "out";
  if (CONTROLS.test(words)) return first("noncases", "well", "controls");
  if (CASES.test(words)) return first(`${own}cases`, "ill", "observed", "exposed");
  return TIME.test(words) ? "out" : undefined;
}

/** Whether a table has its groups across and its outcomes down, the other way from the form's. */
export function isTurned(headings: string[], labels: string[], columns: Field[], sides: string[] = []): boolean {
  const needed = columns.filter((column) => column.kind !== "text" && !column.optional);

  // Yes, no and the like fit either way, so it takes a word of the form's own.
  const subjectOf = (names: string[]) =>
    [/\bcase /i, /\bcontrol /i, /expos/i, /\btest/i].find((w) => names.every((n) => w.test(n)));
  const subject = sides.length > 0 ? subjectOf(sides) : undefined;
  const groupsAcross = subject && headings.filter((words) => subject.test(`${words} `)).length >= 2;
  if (groupsAcross) return !labels.some((words) => subject.test(`${words} `));
  const telling = labels.filter((words) => !/^(yes|no|y|n|0|1|true|false|pos\w*|neg\w*|present|absent|[-−+])$/i.test(words));
  const named = (names: string[]) => needed.filter(({ key }) => names.some((words) => meaningOf(words, columns) === key)).length;
  const hasSum = telling.some((words) => meaningOf(words, columns) === "sum") && named(telling) > 0 && sides.length === 0;
  const isOfGroups = subject && labels.some((words) => subject.test(`${words} `));
  return !isOfGroups && named(telling) + Number(hasSum) >= needed.length && named(headings) < needed.length;
}
