// A form as what a link carries, and back.
import { type Entry, type Form, filled, STRATUM, strataOf, textOf } from "./form";
import { FORMS } from "./forms";

export function carriedBy(form: Form, entry: Entry): [string, string][] {
  const { variant, fields, rows } = entry;
  const columns = variant.grid?.columns ?? [];
  const names = strataOf(entry).map(([first = {}]) => textOf(STRATUM, first));
  return [
    ["form", form.key],
    ["kind", variant.key],
    ...rows.flatMap((row) => columns.map((column): [string, string] => [column.key, textOf(column, row)])),
    ...(names.some((name) => name !== "") ? names : []).map((name): [string, string] => [STRATUM.key, name]),
    ...variant.fields.map((field): [string, string] => [field.key, textOf(field, fields)]),
  ];
}

/** Nothing if it names no form. */
export function opened(carried: URLSearchParams): { form: Form; entry: Entry } | undefined {
  const form = FORMS.find(({ key }) => key === carried.get("form"));
  const variant = form?.variants.find(({ key }) => key === carried.get("kind"));
  return form && variant && { form, entry: filled(variant, (key) => carried.getAll(key)) };
}

export const isSame = (form: Form, a: Entry, b: Entry): boolean =>
  JSON.stringify(carriedBy(form, a)) === JSON.stringify(carriedBy(form, b));
