import { batch } from "@preact/signals";
import type { JSX } from "preact";
import { useId } from "preact/hooks";
import { Button } from "../../../ui/Button";
import { classes } from "../../../ui/classes";
import { type Subject, showStep } from "../parts/subject";
import { Verdict } from "../parts/Verdict";
import { AnswerField } from "./AnswerField";
import { type AnswerSheet, Entry, entriesOf } from "./answerSheets";

interface ExamSheetProps {
  subject: Subject;
  sheet: AnswerSheet;
}

export function ExamSheet({ subject, sheet }: ExamSheetProps): JSX.Element {
  const { heading, caption, columns, rows } = sheet;
  const entries = entriesOf([sheet]);
  function submit(event: SubmitEvent): void {
    event.preventDefault();
    // Enter goes down the cells, and checks after the last.
    const fields = [...(event.currentTarget as HTMLElement).querySelectorAll("input")];
    const here = fields.indexOf(document.activeElement as HTMLInputElement);
    const isFirstTime = entries.every(({ marking }) => !marking.peek());
    const next = here >= 0 && isFirstTime ? fields[here + 1] : undefined;
    if (next) next.focus();
    else batch(() => entries.map((entry) => entry.mark()));
  }
  return (
    <form class="exam-sheet" aria-label={`${heading} ${caption}`} onSubmit={submit}>
      <h3>
        {heading} <span class="faint">{caption}</span>
      </h3>
      <table>
        <thead>
          <tr>
            {columns.map((column, at) => (column ? <th key={at}>{column}</th> : <td key={at} />))}
          </tr>
        </thead>
        <tbody>
          {rows.map((cells, index) => (
            <Row key={index} subject={subject} cells={cells} columns={columns} number={index + 1} />
          ))}
        </tbody>
      </table>
      <div class="toolbar">
        <Button label={`Check ${heading}`} type="submit" />
        <Tally entries={entries} />
      </div>
    </form>
  );
}

export function Tally({ entries }: { entries: readonly Entry[] }): JSX.Element {
  const markings = entries.map(({ marking }) => marking.value);
  const right = markings.filter((marking) => marking && !marking.correction).length;
  return (
    <span class="tally" role="status">
      {markings.every(Boolean) &&
        (right === entries.length ? `All ${right} right.` : `${right} of ${entries.length} right.`)}
    </span>
  );
}

interface RowProps {
  subject: Subject;
  cells: readonly (string | Entry)[];
  columns: readonly string[];
  number: number;
}

/** Below a row stands why its wrong cells are wrong. */
function Row({ subject, cells, columns, number }: RowProps): JSX.Element {
  const id = useId();
  const wrong = cells.flatMap((cell, at) =>
    cell instanceof Entry && cell.marking.value?.correction ? [{ entry: cell, at }] : [],
  );
  // The correction and the reason would give away a cell that has not been tried.
  const tried = wrong.filter(({ entry }) => entry.given.value.trim());
  const first = (tried[0] ?? wrong[0])?.entry;
  const isSeveral = cells.filter((cell) => cell instanceof Entry).length > 1;
  return (
    <>
      <tr>
        {cells.map((cell, at) =>
          typeof cell === "string" ? (
            <td key={at} class="code given">
              {cell}
            </td>
          ) : (
            <td key={at}>
              <Cell entry={cell} label={`${columns[at]}, row ${number}`} describedBy={id} />
            </td>
          ),
        )}
      </tr>
      {first && (
        <tr>
          <td colSpan={cells.length} id={id} class="exam-correction">
            {(tried.length > 0 ? tried : wrong.slice(0, 1)).map(({ entry, at }) => (
              <strong key={at}>
                {isSeveral && `${columns[at]}: `}
                {tried.length > 0 ? entry.marking.value?.correction : "This was left empty."}{" "}
              </strong>
            ))}
            {tried[0]?.entry.marking.value?.reason}{" "}
            <button type="button" class="link" onClick={() => showStep(subject, first.blank.step)}>
              Show the step
            </button>
          </td>
        </tr>
      )}
    </>
  );
}

function Cell(props: { entry: Entry; label: string; describedBy: string }): JSX.Element {
  const { entry, label, describedBy } = props;
  const marking = entry.marking.value;
  return (
    <div class={classes("exam-cell", /[a-z]/i.test(entry.blank.answer) && "worded")}>
      <AnswerField
        aria-label={label}
        aria-invalid={Boolean(marking?.correction)}
        aria-describedby={marking?.correction ? describedBy : undefined}
        value={entry.given.value}
        onType={(text) => entry.type(text)}
      />
      {marking && <Verdict right={!marking.correction} />}
    </div>
  );
}
