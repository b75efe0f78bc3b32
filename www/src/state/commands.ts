// Edits that the page makes for the user: a fix, and Tidy.

import { batch, computed, signal } from "@preact/signals";
import type { GivenEdit, TextChange } from "../editor";
import { counted } from "../ui/words";
import { editSource } from "./edits";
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
export function applyChanges(changes: readonly TextChange[]): void {
  if (!upToDate.peek() || changes.length === 0) return;
  const before = source.peek();
  const parts = changes.map(
    ({ from, insert }, index) => before.slice(changes[index - 1]?.to ?? 0, from) + insert,
  );
  const text = parts.join("") + before.slice(changes.at(-1)?.to);
  batch(() => {
    givenEdit.value = { before, text, changes };
    editSource(text, changes);
  });
}

export function tidy(): void {
  const { changes, refusal } = (upToDate.peek() ? session.peek()?.tidy() : undefined) ?? {
    changes: [],
    refusal: "Not tidied: the program is still being read.",
  };
  applyChanges(changes);
  const done = changes.length > 0 ? `Tidied ${counted(changes.length, "line")}.` : "Already tidy.";
  outcome.value = { text: source.peek(), words: refusal ?? done };
}
