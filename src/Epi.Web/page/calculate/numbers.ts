// Numbers as people type them. What could mean two things is asked about, and never guessed.

export type Kind = "count" | "amount" | "percent";

/** The number, or what is wrong with the text. */
export function readNumber(typed: string, kind: Kind): number | string {
  const text = (kind === "percent" ? typed.replace(/%\s*$/, "") : typed).trim();
  const grouped = /^[1-9]\d{0,2}([,.'’\s])\d{3}(?:\1\d{3})*(?:(?!\1)[.,](\d+))?$/.exec(text);
  if (/^[-−]/.test(text)) return "It cannot be below 0.";

  let digits = text.replace(",", ".");
  if (grouped) {
    const [, separator = "", decimals] = grouped;
    const parts = text.split(separator);
    const mayBeDecimal = /[.,]/.test(separator) && parts.length === 2 && decimals === undefined;
    if (mayBeDecimal && kind !== "count") return `Write ${parts.join("")}, or ${text}0 if those are decimals.`;
    digits = parts.join("").replace(",", ".");
  }
  if (!/^(\d+\.?\d*|\.\d+)$/.test(digits)) return "Write a number.";

  // Dividing by 100 would turn 8.2% into 0.08199999999999999.
  const value = Number(kind === "percent" ? `${digits}e-2` : digits);
  if (kind === "count" && !Number.isInteger(value)) return "Write a whole number.";
  return value > (kind === "count" ? 1e12 : 1e15) ? "That is too large." : value;
}
