// Edits that the page makes for the user: a fix, Tidy, Undo and Redo. None needs an editor on show.

import { counted } from "../../ui/words";
import { session, upToDate } from "../session/session";
import { source } from "../workspace/workspace";
import { canRedo, canUndo, outcome } from "./editing";
import type { ProgramDocument } from "./ProgramDocument";
import type { TextChange } from "./text";

/** The places of `changes` come from the latest expansion. */
export async function applyChanges(changes: readonly TextChange[]): Promise<void> {
  if (!upToDate.peek() || changes.length === 0) return;
  const before = source.peek();
  const document = await loadDocument();
  if (document.text === before) document.edit(changes);
}

export async function tidy(): Promise<void> {
  const { changes, refusal } = (upToDate.peek() ? session.peek()?.tidy() : undefined) ?? {
    changes: [],
    refusal: "Not tidied: the program is still being read.",
  };
  await applyChanges(changes);
  const done = changes.length > 0 ? `Tidied ${counted(changes.length, "line")}.` : "Already tidy.";
  outcome.value = refusal ?? done;
}

export async function undo(): Promise<void> {
  if (canUndo.peek()) (await loadDocument()).undo();
  else outcome.value = "Nothing to undo.";
}

export async function redo(): Promise<void> {
  if (canRedo.peek()) (await loadDocument()).redo();
  else outcome.value = "Nothing to redo.";
}

/** Its code comes with the editor. */
async function loadDocument(): Promise<ProgramDocument> {
  return (await import("./edits")).openDocument();
}
