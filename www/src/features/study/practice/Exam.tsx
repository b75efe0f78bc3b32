import { batch } from "@preact/signals";
import type { JSX } from "preact";
import { diagnostics } from "../../../model/session/session";
import { source } from "../../../model/workspace/workspace";
import { Button } from "../../../ui/Button";
import { entriesOf, paper } from "./answerSheets";
import { ExamSheet, Tally } from "./ExamSheet";
import { NewProblem } from "./NewProblem";
import "./practice.css";

/** The tables ask about no more than the start of a longer program. */
const MOST_LINES = 500;

export function Exam(): JSX.Element {
  const sheets = paper.value;
  const entries = entriesOf(sheets);
  const failed = diagnostics.value.list.some(({ severity }) => severity === "error");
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
        <p>
          {sheets.length > 0
            ? "Write what the macro processor makes of this program. Spacing and capitals count only within a string."
            : "This program defines no macro, so it has no tables. Make a new problem, or open an example."}
        </p>
        {failed && (
          <p class="study-trouble">
            The program has errors, so its tables may be incomplete. Close this panel to see them.
          </p>
        )}
        <NewProblem exercise="fill" />
        {sheets.map((sheet, index) => (
          <ExamSheet key={index} sheet={sheet} />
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
