import { type Entry, textOf } from "./form";

export interface Offer {
  label: string;
  /** The form's fields once it is taken. */
  fields: Entry["fields"];
}

/** What the form can do about the methods that a warning or problem advises, if anything. */
export function offerOf({ variant, fields }: Entry, methods: string[]): Offer | undefined {
  const field = variant.fields.find(({ key }) => key === "method");
  if (typeof field?.kind !== "object" || methods.length === 0) return undefined;
  const options = field.kind;
  const chosen = [...methods, "Small"].find((name) => Object.hasOwn(options, name));
  if (chosen === undefined || chosen === textOf(field, fields)) return undefined;
  const label = chosen === "Small" ? "Add the methods for small counts" : `Use the ${chosen.toLowerCase()} interval`;
  return { label, fields: { ...fields, [field.key]: chosen } };
}
