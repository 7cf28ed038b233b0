import { useRef } from "preact/hooks";

interface Props {
  label: string;
  class?: string;
  take(files: File[]): void;
}

/** A button that asks for files. */
export function FileButton({ label, class: style, take }: Props) {
  const chooser = useRef<HTMLInputElement>(null);
  return (
    <>
      <button type="button" class={style} onClick={() => chooser.current?.click()}>
        {label}
      </button>
      <input
        type="file"
        multiple
        hidden
        ref={chooser}
        onChange={(event) => {
          take([...(event.currentTarget.files ?? [])]);
          event.currentTarget.value = "";
        }}
      />
    </>
  );
}
