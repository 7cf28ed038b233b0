import { useEffect, useLayoutEffect, useState } from "preact/hooks";
import { copyLink, followLinks, linkTo } from "../links";
import { notify } from "../notices";
import { Loading } from "../outputs";
import { Answers, calculator } from "./Answers";
import { FieldInput } from "./FieldInput";
import { blank, callsOf, type Entry, exampleOf, type Form, filled, textOf } from "./form";
import { FORMS } from "./forms";
import { GridInputs } from "./GridInputs";

function linkOf(form: Form, { variant, fields, rows }: Entry): string {
  const columns = variant.grid?.columns ?? [];
  return linkTo("calculate", [
    ["form", form.key],
    ["kind", variant.key],
    ...rows.flatMap((row) => columns.map((column): [string, string] => [column.key, textOf(column, row)])),
    ...variant.fields.map((field): [string, string] => [field.key, textOf(field, fields)]),
  ]);
}

// The first answer is the slow one, so it is worked out while the user is still typing.
function warmUp(): void {
  const call = JSON.stringify(callsOf(exampleOf(FORMS[0].variants[0]))?.[0]);
  calculator.ask("calculate", call, null).catch(() => undefined);
}

export function Calculate() {
  const [form, setForm] = useState(FORMS[0]);
  const [entries, setEntries] = useState<Record<string, Entry>>({});
  const entry = entries[form.key] ?? blank(form.variants[0]);
  const { variant } = entry;
  const change = (part: Partial<Entry>) =>
    setEntries((all) => ({ ...all, [form.key]: { ...(all[form.key] ?? entry), ...part } }));
  const calls = callsOf(entry);

  useLayoutEffect(warmUp, []);
  useEffect(
    () =>
      followLinks("calculate", (carried) => {
        const named = FORMS.find(({ key }) => key === carried.get("form"));
        const kind = named?.variants.find(({ key }) => key === carried.get("kind"));
        if (!named || !kind) return notify("This link names a calculation that Epi does not have. It may have been cut short.");
        setForm(named);
        setEntries((all) => ({ ...all, [named.key]: filled(kind, (key) => carried.getAll(key)) }));
      }),
    [],
  );

  return (
    <>
      <nav class="forms" aria-label="Calculations">
        {FORMS.map((each) => (
          <button type="button" key={each.key} aria-pressed={each === form} onClick={() => setForm(each)}>
            {each.title}
          </button>
        ))}
      </nav>
      <div class="sheet">
        <section class="card inputs" aria-labelledby="form-title">
          <h1 id="form-title">{form.title}</h1>
          {form.choice && (
            <fieldset class="choice">
              <legend>{form.choice}</legend>
              {form.variants.map((each) => (
                <label key={each.key}>
                  <input type="radio" name="variant" checked={each === variant} onChange={() => change({ variant: each })} />
                  {each.label}
                </label>
              ))}
            </fieldset>
          )}
          {variant.hint && <p class="hint">{variant.hint}</p>}
          {variant.grid && (
            <GridInputs key={form.key} grid={variant.grid} rows={entry.rows} change={(rows) => change({ rows })} />
          )}
          <div class="fields">
            {variant.fields.map((field) => (
              <FieldInput
                key={field.key}
                field={field}
                texts={entry.fields}
                change={(text) => change({ fields: { ...entry.fields, [field.key]: text } })}
              />
            ))}
          </div>
          <div class="tools">
            <button type="button" class="quiet" onClick={() => change(exampleOf(variant))}>
              Example
            </button>
            <button type="button" class="quiet" onClick={() => change(blank(variant))}>
              Clear
            </button>
            <button type="button" class="quiet" onClick={() => copyLink(linkOf(form, entry), "these numbers")}>
              Copy link
            </button>
          </div>
        </section>
        <section class="card results" aria-label="Results">
          {calls ? (
            <Answers key={form.key} calls={calls} />
          ) : (
            <div class="empty">
              <img src="icon.svg" alt="" width="44" height="44" />
              <h2>Results appear as you type</h2>
              <p>
                {variant.grid
                  ? "Fill in every cell, with 0 for none, or paste a block from a spreadsheet."
                  : "Fill in each number that is not optional."}
              </p>
              <button type="button" onClick={() => change(exampleOf(variant))}>
                Try an example
              </button>
              <Loading engine={calculator} />
            </div>
          )}
        </section>
      </div>
    </>
  );
}
