import { useLayoutEffect, useState } from "preact/hooks";
import { copyLink } from "../links";
import { notify } from "../notices";
import { Loading } from "../outputs";
import { useStore } from "../store";
import { Answers } from "./Answers";
import { ask, calculator, requestsOf } from "./asking";
import { desk, draftIn, keepDesk, linkOf, revise } from "./desk";
import { type Draft, redo, stepped, typed, undo } from "./drafts";
import { FieldInput } from "./FieldInput";
import { blank, callsOf, type Entry, exampleOf } from "./form";
import { FORMS } from "./forms";
import { GridInputs } from "./GridInputs";
import { offerOf } from "./offers";
import { type Caret, MOST_CELLS, outcomeOf, type Pasting, startPasting } from "./paste/pasting";
import { Receipt } from "./paste/Receipt";

// The first answer is the slow one, so it is worked out while the user is still typing.
function warmUp(): void {
  const example = exampleOf(FORMS[0].variants[0]);
  for (const request of requestsOf(example.variant, callsOf(example) ?? [])) ask(request).catch(() => undefined);
}

export function Calculate() {
  const now = useStore(desk);
  const { form } = now;
  const { entry, past, undone } = draftIn(now, form);
  const { variant } = entry;
  const calls = callsOf(entry);
  const change = (part: Partial<Entry>) => revise(form, (draft) => typed(draft, { ...draft.entry, ...part }));
  const step = (part: Partial<Entry>) => revise(form, (draft) => stepped(form, draft, { ...draft.entry, ...part }));

  // The last paste, with the drafts before and after it. Its receipt shows until the form changes in some other way.
  const [last, setLast] = useState<{ pasting: Pasting; from: Draft; to: Draft }>();
  function apply(pasting: Pasting, from: Draft) {
    const to = stepped(form, from, outcomeOf(pasting).entry);
    revise(form, () => to);
    setLast({ pasting, from, to });
  }
  function paste(event: ClipboardEvent, caret: Caret) {
    const from = draftIn(desk.value, form);
    const pasting = startPasting(event.clipboardData?.getData("text/plain") ?? "", from.entry, caret);
    if (!pasting) return;
    event.preventDefault();
    if (pasting !== "too large") apply(pasting, from);
    else
      notify(
        `Nothing was pasted: that is over ${MOST_CELLS} cells. A form takes counts, and the notebook a row for each person.`,
      );
  }

  useLayoutEffect(warmUp, []);
  useLayoutEffect(keepDesk, []);

  return (
    <>
      <nav class="forms" aria-label="Calculations">
        {FORMS.map((each) => (
          <button type="button" key={each.key} aria-pressed={each === form} onClick={() => revise(each, (draft) => draft)}>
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
          {last?.to.entry === entry && (
            <Receipt
              grid={last.pasting.target.grid}
              reading={last.pasting.reading}
              placed={outcomeOf(last.pasting).placed}
              change={(reading) => apply({ ...last.pasting, reading }, last.from)}
              undo={() => (last.to === last.from ? setLast(undefined) : revise(form, undo))}
              close={() => setLast(undefined)}
            />
          )}
          {variant.grid && (
            <GridInputs
              key={form.key}
              grid={variant.grid}
              rows={entry.rows}
              change={(rows) => change({ rows })}
              step={(rows) => step({ rows })}
              paste={paste}
            />
          )}
          <div class="fields">
            {variant.fields.map((field) => (
              <FieldInput
                key={field.key}
                field={field}
                texts={entry.fields}
                paste={paste}
                change={(text) => change({ fields: { ...entry.fields, [field.key]: text } })}
              />
            ))}
          </div>
          <div class="tools">
            <button type="button" class="quiet" onClick={() => step(exampleOf(variant))}>
              Example
            </button>
            <button type="button" class="quiet" onClick={() => step(blank(variant))}>
              Clear
            </button>
            <button type="button" class="quiet" disabled={past.length === 0} onClick={() => revise(form, undo)}>
              Undo
            </button>
            <button type="button" class="quiet" disabled={undone.length === 0} onClick={() => revise(form, redo)}>
              Redo
            </button>
            <button type="button" class="quiet" onClick={() => copyLink(linkOf(now), "these numbers")}>
              Copy link
            </button>
          </div>
        </section>
        <section class="card results" aria-label="Results">
          {calls ? (
            <Answers
              key={form.key}
              requests={requestsOf(variant, calls)}
              offerOf={(methods) => offerOf(entry, methods)}
              take={({ fields }) => change({ fields })}
            />
          ) : (
            <div class="empty">
              <img src="icon.svg" alt="" width="44" height="44" />
              <h2>Results appear as you type</h2>
              <p>
                {variant.grid
                  ? "Fill in every cell, with 0 for none, or paste a block from a spreadsheet."
                  : "Fill in each number that is not optional."}
              </p>
              <button type="button" onClick={() => step(exampleOf(variant))}>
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
