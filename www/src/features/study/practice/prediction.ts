// Which question is due, and how the earlier ones went. It starts afresh with each expansion.

import { batch, computed, signal } from "@preact/signals";
import { lastStep, step } from "../../../model/session/session";
import { styled } from "../../../stepper/pointing";
import {
  type Marking,
  markAnswer,
  nextQuestion,
  type Question,
  type Topic,
} from "../../../wasm/macrolab_web.js";
import { showStep } from "../parts/subject";

export const TOPICS: Record<Topic, string> = {
  line: "Generated lines",
  arguments: "Arguments",
  branch: "Branches",
  label: "Unique labels",
  variable: "Variables",
  pointer: "SP",
};

export const topics = signal(Object.keys(TOPICS) as Topic[]);

export interface Answered {
  question: Question;
  given: readonly string[];
  markings: readonly Marking[];
  isRight: boolean;
}

/** By a question's step, in the order of answering. */
const sheet = computed(() => {
  void styled.value;
  return signal<ReadonlyMap<number, Answered>>(new Map());
});

export const answered = computed(() => [...sheet.value.value.values()]);

/** Whether a question was skipped. Going on must then not start again. */
const skipped = computed(() => {
  void sheet.value.value;
  return signal(false);
});

export const isBegun = computed(() => answered.value.length > 0 || skipped.value.value);

/** The unanswered question that the next step would give away. */
export const due = computed(() => nextUnanswered(step.value, step.value + 1));

/** The latest answer, for as long as the panes stay around its steps. */
export const feedback = computed(() => {
  const latest = answered.value.at(-1);
  if (!latest || dismissed.value === latest) return undefined;
  const { question } = latest;
  return step.value >= question.step - 1 && step.value <= shownAt(question) ? latest : undefined;
});

const dismissed = signal<Answered | undefined>(undefined);

/** Counts the times that stepping was stopped, each of which should bring the keyboard here. */
export const halts = signal(0);

/** Where a move forward has to stop, if a question lies in its way. */
export function haltBefore(target: number): number | undefined {
  const question = nextUnanswered(step.peek(), target);
  if (!question) return undefined;
  batch(() => {
    dismissed.value = answered.peek().at(-1);
    halts.value += 1;
  });
  return question.step - 1;
}

export function goToNextQuestion(): void {
  batch(() => showStep(haltBefore(lastStep.peek()) ?? lastStep.peek()));
}

/** A right answer plays on to the step that shows it. A wrong one waits to be thought over. */
export function answer(question: Question, given: readonly string[]): void {
  const { session } = styled.peek();
  if (!session) return;
  const markings = question.blanks.map(([, blank], at) =>
    markAnswer(session, blank, given[at] ?? ""),
  );
  const isRight = markings.every(({ fault }) => !fault);
  const kept = sheet.peek();
  batch(() => {
    kept.value = new Map(kept.peek()).set(question.step, { question, given, markings, isRight });
    if (isRight) showStep(shownAt(question));
  });
}

export function skip(question: Question): void {
  batch(() => {
    skipped.peek().value = true;
    showStep(shownAt(question));
  });
}

export function startAgain(): void {
  batch(() => {
    sheet.peek().value = new Map();
    showStep(0);
    goToNextQuestion();
  });
}

export function shownAt({ step, blanks }: Question): number {
  return Math.max(step, ...blanks.map(([, blank]) => blank.step));
}

function nextUnanswered(after: number, until: number): Question | undefined {
  const { session } = styled.value;
  const find = (from: number) => session && nextQuestion(session, from, until, topics.value);
  let question = find(after);
  while (question && sheet.value.value.has(question.step)) question = find(question.step);
  return question;
}
