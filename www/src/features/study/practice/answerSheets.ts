// The open program's tables as an exam, with what the student has written in them.

import { computed, signal } from "@preact/signals";
import { styled } from "../../../stepper/pointing";
import {
  type Blank,
  type ExamSheet,
  exam,
  type Marking,
  markAnswer,
} from "../../../wasm/macrolab_web.js";

/** One blank cell. Its marking lapses when it is changed. */
export class Entry {
  readonly given = signal("");
  readonly marking = signal<Marking | undefined>(undefined);

  constructor(readonly blank: Blank) {}

  type(text: string): void {
    this.given.value = text;
    this.marking.value = undefined;
  }

  mark(): void {
    const { session } = styled.peek();
    this.marking.value = session && markAnswer(session, this.blank, this.given.peek());
  }
}

export interface Sheet extends Omit<ExamSheet, "rows"> {
  rows: (string | Entry)[][];
}

const MOST_KEPT = 20;

/** By their cells. Answers outlast a look at another style or program, or an edit of a remark. */
const papers = new Map<string, Sheet[]>();

export const paper = computed((): Sheet[] => {
  const { session } = styled.value;
  const sheets = session ? exam(session).sheets : [];
  const key = JSON.stringify(sheets);
  const found = papers.get(key) ?? sheets.map(blankSheet);
  papers.delete(key);
  papers.set(key, found);
  for (const old of [...papers.keys()].slice(0, -MOST_KEPT)) papers.delete(old);
  return found;
});

export function entriesOf(sheets: readonly Sheet[]): Entry[] {
  return sheets.flatMap(({ rows }) => rows.flat()).filter((cell) => cell instanceof Entry);
}

function blankSheet(sheet: ExamSheet): Sheet {
  const rows = sheet.rows.map((row) =>
    row.map((cell) => (typeof cell === "string" ? cell : new Entry(cell))),
  );
  return { ...sheet, rows };
}
