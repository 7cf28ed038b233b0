import { useId } from "preact/hooks";
import { type Entry, type Field, faultOf, textOf } from "./form";
import type { Caret } from "./paste/pasting";

interface Props {
  field: Field;
  texts: Entry["fields"];
  change(text: string): void;
  paste(event: ClipboardEvent, caret: Caret): void;
}

export function FieldInput({ field, texts, change, paste }: Props) {
  const id = useId();
  const [value, fault] = [textOf(field, texts), faultOf(field, texts)];
  return (
    <div class="field">
      <label for={id}>
        {field.label}
        {field.kind === "percent" && " (%)"}
      </label>
      {typeof field.kind === "object" ? (
        <select id={id} value={value} onChange={(event) => change(event.currentTarget.value)}>
          {Object.entries(field.kind).map(([key, label]) => (
            <option key={key} value={key}>
              {label}
            </option>
          ))}
        </select>
      ) : (
        <input
          id={id}
          type="text"
          inputMode={field.kind === "text" ? "text" : field.kind === "count" ? "numeric" : "decimal"}
          autocomplete="off"
          aria-invalid={fault !== undefined}
          aria-describedby={`${id}-fault`}
          placeholder={field.optional ? "optional" : undefined}
          value={value}
          onInput={(event) => change(event.currentTarget.value)}
          onPaste={(event) => paste(event, { key: field.key })}
        />
      )}
      <p id={`${id}-fault`} class="fault" aria-live="polite">
        {fault}
      </p>
    </div>
  );
}
