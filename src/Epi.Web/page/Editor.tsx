import {
  acceptCompletion,
  autocompletion,
  type CompletionContext,
  closeBrackets,
  closeCompletion,
} from "@codemirror/autocomplete";
import { defaultKeymap, history, historyKeymap } from "@codemirror/commands";
import { bracketMatching, HighlightStyle, StreamLanguage, syntaxHighlighting } from "@codemirror/language";
import { csharp } from "@codemirror/legacy-modes/mode/clike";
import { EditorView, hoverTooltip, keymap, placeholder } from "@codemirror/view";
import { tags } from "@lezer/highlight";
import { useLayoutEffect, useRef } from "preact/hooks";
import type { Engine } from "./engine";

interface Props {
  label: string;
  hint: string;
  code: string;
  /** Knows the variables so far. */
  engine: Engine;
  /** What to do at keys such as Shift-Enter. */
  keys: Record<string, () => void>;
  /** The editor takes the caret whenever this changes to a number. */
  focus?: number;
  change(code: string): void;
}

const colors = HighlightStyle.define([
  { tag: [tags.keyword, tags.atom, tags.typeName], color: "var(--code-keyword)" },
  { tag: tags.string, color: "var(--code-string)" },
  { tag: tags.number, color: "var(--code-number)" },
  { tag: [tags.comment, tags.meta], color: "var(--faint)" },
]);

export function Editor(props: Props) {
  const holder = useRef<HTMLDivElement>(null);
  const view = useRef<EditorView>(undefined);
  const latest = useRef(props);
  latest.current = props;

  useLayoutEffect(() => {
    const { label, hint, code, engine, keys } = latest.current;
    const act = (key: string) => (editor: EditorView) => {
      // Enter belongs to a completion that has been chosen.
      if (key === "Enter" && acceptCompletion(editor)) return true;
      closeCompletion(editor);
      latest.current.keys[key]?.();
      return true;
    };
    view.current = new EditorView({
      doc: code,
      parent: holder.current ?? undefined,
      extensions: [
        // Tab takes a completion, and otherwise moves on, so that the keyboard is never trapped.
        keymap.of([
          ...Object.keys(keys).map((key) => ({ key, run: act(key) })),
          { key: "Tab", run: acceptCompletion },
          ...historyKeymap,
          ...defaultKeymap,
        ]),
        history(),
        closeBrackets(),
        bracketMatching(),
        StreamLanguage.define(csharp),
        syntaxHighlighting(colors),
        placeholder(hint),
        autocompletion({ override: [(context) => completions(engine, context)], icons: false, selectOnOpen: false }),
        hoverTooltip((editor, at) => helpAt(engine, editor, at)),
        EditorView.lineWrapping,
        EditorView.contentAttributes.of({ "aria-label": label, tabindex: "0" }),
        EditorView.updateListener.of((update) => update.docChanged && latest.current.change(update.state.doc.toString())),
      ],
    });
    return () => view.current?.destroy();
  }, []);

  useLayoutEffect(() => {
    const editor = view.current;
    if (!editor || editor.state.doc.toString() === props.code) return;
    const insert = editor.state.toText(props.code);
    editor.dispatch({ changes: { from: 0, to: editor.state.doc.length, insert }, selection: { anchor: insert.length } });
  }, [props.code]);

  useLayoutEffect(() => {
    if (props.focus === undefined) return;
    view.current?.focus();
    holder.current?.scrollIntoView({ block: "nearest" });
  }, [props.focus]);

  return <div class="editor" ref={holder} />;
}

async function completions(engine: Engine, context: CompletionContext) {
  if (!context.explicit && !context.matchBefore(/\.|#|[\p{L}_][\p{L}\d_]+/u)) return null;
  const found = await engine.ask("complete", context.state.doc.toString(), context.pos).catch(() => undefined);
  if (!found || !context.view?.hasFocus) return null;
  const options = found.words.map(({ word, rank }) => ({
    label: word,
    boost: 40 - 20 * rank,
    info: async () => note(await engine.ask("summary", word).catch(() => "")),
  }));
  return { from: found.from, options, validFor: /^#?[\p{L}\d_]*$/u };
}

// What completion would say of the word under the pointer.
async function helpAt(engine: Engine, editor: EditorView, at: number) {
  const word = editor.state.wordAt(at);
  if (!word) return null;
  const [, summary] = await Promise.all([
    engine.ask("complete", editor.state.doc.toString(), word.from),
    engine.ask("summary", editor.state.sliceDoc(word.from, word.to)),
  ]).catch(() => []);
  const dom = note(summary ?? "");
  return dom && { pos: word.from, end: word.to, create: () => ({ dom }) };
}

function note(text: string): HTMLElement | null {
  return text === "" ? null : Object.assign(document.createElement("div"), { className: "summary", textContent: text });
}
