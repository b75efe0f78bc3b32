// A challenge is answered in Source. This knows when the open program is the answer, and keeps it.

import { computed, effect, signal, untracked } from "@preact/signals";
import { phone } from "../phone/screen";
import { programs } from "../saved/saver";
import { openProgram, openUnsaved } from "../state/programs";
import { showInSource } from "../state/reveal";
import { opened } from "../state/session";
import { source } from "../state/workspace";
import { showView } from "../study/state";
import type { LessonProgram } from "../wasm/macrolab_web.js";
import { workspaceOf } from "./lessons";
import { record, standingIn } from "./progress";

const attempt = signal<{ key: string; opening: number } | undefined>(undefined);

/** The key of the lesson whose answer is in Source. */
export const answering = computed(() =>
  attempt.value?.opening === opened.value ? attempt.value.key : undefined,
);

/** Says that the open program is the answer, until another is opened. */
export function takeAsAnswer(key: string): void {
  attempt.value = { key, opening: opened.peek() };
}

export function openAnswer(key: string, name: string, starter: LessonProgram, text: string): void {
  const saved = programs.peek().find((each) => !each.deleted && each.workspace.source === text);
  if (saved) openProgram(saved.id);
  else openUnsaved(name, workspaceOf({ ...starter, source: text }), "as recorded");
  showView("expand");
  takeAsAnswer(key);
  if (phone.peek()) showInSource(0);
}

effect(() => {
  const key = answering.value;
  if (key === undefined) return;
  const answer = source.value;
  untracked(() => standingIn(key).answer !== answer && record(key, { answer }));
});
