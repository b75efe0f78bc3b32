// Edits that the page makes for the user: a fix, and Tidy.

import { batch, computed, signal } from "@preact/signals";
import type { GivenEdit, TextChange } from "../editor";
import { counted } from "../ui/words";
import { session, upToDate } from "./session";
import { source } from "./workspace";

/** An edit that the editor has yet to show. */
export const givenEdit = signal<GivenEdit | undefined>(undefined);

const outcome = signal<{ text: string; words: string } | undefined>(undefined);

/** What Tidy did, until the text changes again. */
export const tidyOutcome = computed(() =>
  outcome.value?.text === source.value ? outcome.value.words : "",
);

/** `changes` are in order, and their places come from the latest expansion. */
export async function applyChanges(changes: readonly TextChange[]): Promise<void> {
  if (!upToDate.peek() || changes.length === 0) return;
  const before = source.peek();
  // It comes with the editor.
  const { editSource } = await import("./edits");
  if (source.peek() !== before) return;
  const parts = changes.map(
    ({ from, insert }, index) => before.slice(changes[index - 1]?.to ?? 0, from) + insert,
  );
  const text = parts.join("") + before.slice(changes.at(-1)?.to);
  batch(() => {
    givenEdit.value = { before, text, changes };
    editSource(text, changes);
  });
}

export async function tidy(): Promise<void> {
  const { changes, refusal } = (upToDate.peek() ? session.peek()?.tidy() : undefined) ?? {
    changes: [],
    refusal: "Not tidied: the program is still being read.",
  };
  await applyChanges(changes);
  const done = changes.length > 0 ? `Tidied ${counted(changes.length, "line")}.` : "Already tidy.";
  outcome.value = { text: source.peek(), words: refusal ?? done };
}
