import { batch, type ReadonlySignal } from "@preact/signals";
import type { JSX } from "preact";
import { source } from "../../../model/workspace/workspace";
import { Button } from "../../../ui/Button";
import type { Subject } from "../parts/subject";
import { type AnswerSheet, entriesOf } from "./answerSheets";
import { ExamSheet, Tally } from "./ExamSheet";
import { NewProblem } from "./NewProblem";
import "./practice.css";

/** The tables ask about no more than the start of a longer program. */
const MOST_LINES = 500;

interface ExamProps {
  subject: Subject;
  answerSheets: ReadonlySignal<readonly AnswerSheet[]>;
}

export function Exam({ subject, answerSheets }: ExamProps): JSX.Element {
  const sheets = answerSheets.value;
  const entries = entriesOf(sheets);
  return (
    <div class="exam">
      {/* biome-ignore lint/a11y/noNoninteractiveTabindex: it scrolls, also by keyboard */}
      <ol class="code exam-source" aria-label="The program" tabIndex={0}>
        {source.value
          .trimEnd()
          .split("\n", MOST_LINES)
          .map((line, index) => (
            <li key={index}>{line}</li>
          ))}
      </ol>
      <div class="study-page">
        <h2>Fill in the tables</h2>
        <p>{sheets.length > 0 ? subject.words.howToFillIn : subject.words.noTables}</p>
        {subject.hasErrors.value && (
          <p class="study-trouble">
            The program has errors, so its tables may be incomplete. Close this panel to see them.
          </p>
        )}
        <NewProblem exercise="fill" />
        {sheets.map((sheet, index) => (
          <ExamSheet key={index} sheet={sheet} subject={subject} />
        ))}
        {sheets.length > 1 && (
          <div class="toolbar exam-total">
            <Button
              label="Check all"
              variant="primary"
              onClick={() => batch(() => entries.map((entry) => entry.mark()))}
            />
            <Tally entries={entries} />
          </div>
        )}
      </div>
    </div>
  );
}
