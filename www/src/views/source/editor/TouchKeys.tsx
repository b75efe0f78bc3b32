import type { EditorView } from "@codemirror/view";
import { ArrowRightToLine, Redo2, Undo2 } from "lucide-preact";
import type { JSX, RefObject } from "preact";
import type { ProgramDocument } from "../../../model/document/ProgramDocument";
import { Button } from "../../../ui/Button";
import { toNextColumn } from "./columns";
import "./touchKeys.css";

/** An on-screen keyboard keeps these on its second page. */
const SIGNS = ["&", ",", "'", "="];

interface TouchKeysProps {
  view: RefObject<EditorView | undefined>;
  document: ProgramDocument;
}

/** The keys that an on-screen keyboard lacks. They show while the editor is used by touch. */
export function TouchKeys({ view, document }: TouchKeysProps): JSX.Element {
  const key = (command: (view: EditorView) => unknown) => ({
    tabIndex: -1,
    // The editor keeps the focus, and so the keyboard stays up.
    onMouseDown: (event: MouseEvent) => event.preventDefault(),
    onClick: () => view.current && command(view.current),
  });
  return (
    <div class="touch-keys">
      <Button label="Tab" icon={ArrowRightToLine} iconOnly {...key(toNextColumn)} />
      {SIGNS.map((sign) => (
        <Button key={sign} label={sign} class="code" {...key((view) => type(view, sign))} />
      ))}
      <Button label="Undo" icon={Undo2} iconOnly {...key(() => document.undo())} />
      <Button label="Redo" icon={Redo2} iconOnly {...key(() => document.redo())} />
      <Button label="Done" variant="primary" {...key((view) => view.contentDOM.blur())} />
    </div>
  );
}

function type(view: EditorView, text: string): void {
  const typed = { scrollIntoView: true, userEvent: "input.type" };
  view.dispatch(view.state.replaceSelection(text), typed);
}
