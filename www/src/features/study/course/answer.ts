// A challenge is answered in Source. This knows when the open program is the answer, and keeps it.

import { computed, effect, signal, untracked } from "@preact/signals";
import { showInSource } from "../../../model/document/reveal";
import { openProgram, openUnsaved } from "../../../model/programs/programs";
import { programs } from "../../../model/programs/saver";
import { opened } from "../../../model/session/session";
import { showView } from "../../../model/study/state";
import { source } from "../../../model/workspace/workspace";
import type { LessonProgram } from "../../../wasm/macrolab_web.js";
import { workspaceOf } from "../../lessons/lessons";
import { revise, standingIn } from "./progress";
import { replaceAnswer } from "./standing";

/** Which challenge an answer is to. */
export interface Question {
  key: string;
  title: string;
  starter: LessonProgram;
}

/** The program whose changes go to a challenge, with its text as last seen. */
const attempt = signal<{ question: Question; opening: number; text: string } | undefined>(
  undefined,
);
const present = computed(() =>
  attempt.value?.opening === opened.value ? attempt.value : undefined,
);

/** The key of the lesson whose answer Source becomes when it is changed. */
export const attempting = computed(() => present.value?.question.key);

/** The key of the lesson whose answer is in Source. An import or another tab may replace it. */
export const answering = computed(() => {
  if (!present.value) return undefined;
  const { question, text } = present.value;
  return answerTo(question) === typedIn(question, text) ? question.key : undefined;
});

/** Empty while there is only the starter. */
export function answerTo(question: Question): string {
  return typedIn(question, standingIn(question.key).answer);
}

/** Makes each change to the open program the answer, until another program is opened. */
export function followOpenProgram(question: Question): void {
  attempt.value = { question, opening: opened.peek(), text: source.peek() };
}

/** The answer that it replaces is kept. */
export function adoptOpenProgram(question: Question): void {
  revise(question.key, (old) => replaceAnswer(old, typedIn(question, source.peek())));
  followOpenProgram(question);
}

/** Opens this text as the answer, or the starter if it is empty. */
export function openAnswer(question: Question, answer: string): void {
  const { title, starter } = question;
  const text = answer || starter.source;
  const saved = programs.peek().find((each) => !each.deleted && each.workspace.source === text);
  if (saved) openProgram(saved.id);
  else openUnsaved(`Challenge: ${title}`, workspaceOf({ ...starter, source: text }), "as recorded");
  showView("expand");
  adoptOpenProgram(question);
  showInSource(0);
}

function typedIn({ starter }: Question, text: string): string {
  return text === starter.source ? "" : text;
}

effect(() => {
  const [before, text] = [present.value, source.value];
  if (!before || before.text === text) return;
  const { question } = before;
  const answer = typedIn(question, text);
  attempt.value = { ...before, text };
  untracked(() =>
    revise(question.key, (old) => {
      const isTypedOver = typedIn(question, old.answer) === typedIn(question, before.text);
      return isTypedOver ? { ...old, answer } : replaceAnswer(old, answer);
    }),
  );
});
