// A trace's tables as an exam, with what the student has written in them.

import { computed, type ReadonlySignal, signal } from "@preact/signals";
import type { Blank, ExamSheet, Marking, Trace } from "../../../wasm/macrolab_web.js";

/** One blank cell. Its marking lapses when it is changed. */
export class Entry {
  readonly given = signal("");
  readonly marking = signal<Marking | undefined>(undefined);
  readonly #trace: ReadonlySignal<Trace | undefined>;

  constructor(
    readonly blank: Blank,
    trace: ReadonlySignal<Trace | undefined>,
  ) {
    this.#trace = trace;
  }

  type(text: string): void {
    this.given.value = text;
    this.marking.value = undefined;
  }

  mark(): void {
    this.marking.value = this.#trace.peek()?.markAnswer(this.blank, this.given.peek());
  }
}

export interface AnswerSheet extends Omit<ExamSheet, "rows"> {
  rows: (string | Entry)[][];
}

const MOST_KEPT = 20;

/** Answers outlast a look at another style or program, or an edit of a remark. */
export function createAnswerSheets(
  trace: ReadonlySignal<Trace | undefined>,
): ReadonlySignal<readonly AnswerSheet[]> {
  /** By the exam's text, the one least recently seen first. */
  const kept = new Map<string, AnswerSheet[]>();
  const unanswered = (sheet: ExamSheet): AnswerSheet => ({
    ...sheet,
    rows: sheet.rows.map((row) =>
      row.map((cell) => (typeof cell === "string" ? cell : new Entry(cell, trace))),
    ),
  });
  return computed(() => {
    const sheets = trace.value?.exam().sheets ?? [];
    const key = JSON.stringify(sheets);
    const found = kept.get(key) ?? sheets.map(unanswered);
    kept.delete(key);
    kept.set(key, found);
    for (const old of [...kept.keys()].slice(0, -MOST_KEPT)) kept.delete(old);
    return found;
  });
}

export function entriesOf(sheets: readonly AnswerSheet[]): Entry[] {
  return sheets.flatMap(({ rows }) => rows.flat()).filter((cell) => cell instanceof Entry);
}
