import { Undo2 } from "lucide-preact";
import type { JSX } from "preact";
import { useLayoutEffect, useState } from "preact/hooks";
import { redo, undo } from "../model/document/commands";
import { outcome } from "../model/document/editing";
import { view } from "../model/workspace/workspace";
import { readOnly } from "../platform/options";
import { useKeys } from "../ui/keys";
import { Notice } from "../ui/Notice";

/** The keys that undo outside the editor, and a notice of what they did while it is out of sight. */
export function Undo(): JSX.Element {
  const [told, setTold] = useState("");
  // It goes at the next edit, or with the view.
  useLayoutEffect(() => outcome.subscribe(() => setTold("")), []);
  useLayoutEffect(() => setTold(""), [view.value]);
  const telling = (command: () => Promise<void>) => async (): Promise<void> => {
    await command();
    setTold(isEditorInSight() ? "" : outcome.peek());
  };
  useKeys(
    "Everywhere",
    [
      { label: "Undo an edit", keys: ["Ctrl+Z"], run: telling(undo) },
      { label: "Redo it", keys: ["Ctrl+Shift+Z", "Ctrl+Y"], run: telling(redo) },
    ],
    !readOnly,
  );
  return (
    <div class="desk-notice" aria-live="polite">
      {told && <Notice text={`Source: ${told}`} icon={Undo2} onDismiss={() => setTold("")} />}
    </div>
  );
}

function isEditorInSight(): boolean {
  const editor = document.querySelector<HTMLElement>(".source-editor");
  return !!editor?.offsetHeight && getComputedStyle(editor).visibility === "visible";
}
