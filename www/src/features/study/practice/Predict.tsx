import type { JSX } from "preact";
import { useLayoutEffect, useRef, useState } from "preact/hooks";
import { lastStep, step } from "../../../model/session/session";
import { place } from "../../../model/study/place";
import { update } from "../../../model/workspace/workspace";
import { gate } from "../../../stepper/moves";
import { Button } from "../../../ui/Button";
import type { Question, Topic } from "../../../wasm/macrolab_web.js";
import { showStep } from "../parts/subject";
import { Verdict } from "../parts/Verdict";
import { AnswerField } from "./AnswerField";
import { NewProblem } from "./NewProblem";
import {
  type Answered,
  answer,
  answered,
  due,
  feedback,
  goToNextQuestion,
  haltBefore,
  halts,
  isBegun,
  shownAt,
  skip,
  startAgain,
  TOPICS,
  topics,
} from "./prediction";
import "./practice.css";

export function Predict(): JSX.Element {
  const card = useRef<HTMLDivElement>(null);
  useLayoutEffect(() => {
    update({ view: "expand" });
    gate.value = haltBefore;
    return () => {
      gate.value = undefined;
    };
  }, []);
  const [last, question, turn] = [feedback.value, due.value, halts.value];
  const turnSeen = useRef(turn);
  const hadFocus = card.current?.contains(document.activeElement);
  useLayoutEffect(() => {
    const lostFocus = hadFocus && document.activeElement === document.body;
    if (lostFocus || turn !== turnSeen.current) {
      card.current?.querySelector<HTMLElement>("input, .toolbar > button")?.focus();
    }
    turnSeen.current = turn;
  });
  return (
    <div class="study-page predict">
      <div class="predict-card" ref={card} aria-live="polite">
        {last ? (
          <Feedback {...last} />
        ) : question ? (
          <Ask key={question.step} question={question} />
        ) : (
          <Between />
        )}
      </div>
      <details class="predict-options" open={place.value === "beside"}>
        <summary>What to ask, and other programs</summary>
        <Topics />
        <NewProblem exercise="predict" />
      </details>
    </div>
  );
}

function Ask({ question }: { question: Question }): JSX.Element {
  const { prompt, line, blanks } = question;
  // By name, since a change of topics or of style gives the same question other fields.
  const [typed, setTyped] = useState<ReadonlyMap<string, string>>(new Map());
  const given = blanks.map(([caption]) => typed.get(nameIn(caption)) ?? "");
  const isTruth = blanks[0]?.[1].form === "truth";
  function submit(event: Event): void {
    event.preventDefault();
    // Enter goes on to a field that is still to be filled.
    const fields = [...(event.currentTarget as HTMLElement).querySelectorAll("input")];
    const here = fields.indexOf(document.activeElement as HTMLInputElement);
    const next = here < 0 ? undefined : fields.slice(here + 1).find(({ value }) => !value);
    if (next) next.focus();
    else answer(question, given);
  }
  return (
    <form onSubmit={submit} aria-labelledby="prompt">
      <h2 id="prompt">{prompt}</h2>
      <p class="code predict-line">{line}</p>
      {!isTruth && (
        <div class="predict-fields">
          {blanks.map(([caption], at) => (
            // biome-ignore lint/a11y/noLabelWithoutControl: AnswerField is an input
            <label key={caption}>
              <span>{caption}</span>
              <AnswerField
                value={given[at] ?? ""}
                onType={(text) => setTyped((old) => new Map(old).set(nameIn(caption), text))}
              />
            </label>
          ))}
        </div>
      )}
      {blanks.some(([caption]) => caption === "SP") && (
        <p class="verdict-reason">
          SP is the first cell of the top frame. A frame has a cell each for the previous SP, the
          place, the call's label and every other argument, given or not.
        </p>
      )}
      <div class="toolbar">
        {isTruth ? (
          ["Yes", "No"].map((word) => (
            <Button key={word} label={word} onClick={() => answer(question, [word])} />
          ))
        ) : (
          <Button label="Check" type="submit" variant="primary" />
        )}
        <Button label="Skip" variant="quiet" onClick={() => skip(question)} />
        <Score />
      </div>
    </form>
  );
}

/** `?1 (&DEV)` and `#1 (&DEV)` are one field in two table styles. */
function nameIn(caption: string): string {
  return caption.slice(caption.lastIndexOf(" ") + 1);
}

function Feedback({ question, given, markings, isRight }: Answered): JSX.Element {
  const shown = shownAt(question);
  return (
    <>
      <h2>{isRight ? "Right." : "Not quite."}</h2>
      <ul class="verdicts">
        {question.blanks.map(([caption, blank], at) => (
          <li key={at}>
            <Verdict right={!markings[at]?.fault} />
            <div>
              {caption}: <code>{markings[at]?.fault ? given[at] : blank.answer}</code>
              <p class="verdict-reason">{markings[at]?.fault}</p>
            </div>
          </li>
        ))}
      </ul>
      {!isRight && <p>{markings.find(({ fault }) => fault)?.reason}</p>}
      <div class="toolbar">
        {!isRight && (
          <Button
            label="Show the step"
            disabled={step.value === shown}
            onClick={() => showStep(shown)}
          />
        )}
        <Button label="Next question" variant="primary" onClick={goToNextQuestion} />
        <Score />
      </div>
    </>
  );
}

function Between(): JSX.Element {
  const [atEnd, begun] = [step.value === lastStep.value, isBegun.value];
  return (
    <>
      <h2>{atEnd ? "No more questions" : "What happens next?"}</h2>
      <p>
        {atEnd
          ? "This is the end of the expansion. Go through it again, or try another program."
          : "Step on as usual. The processor stops before each thing that it decides, and asks you first."}
      </p>
      <div class="toolbar">
        {!atEnd && (
          <Button
            label={begun ? "Next question" : "First question"}
            variant="primary"
            onClick={begun ? goToNextQuestion : startAgain}
          />
        )}
        {(atEnd || begun) && <Button label="Start again" onClick={startAgain} />}
        <Score />
      </div>
    </>
  );
}

function Score(): JSX.Element | null {
  const all = answered.value;
  if (all.length === 0) return null;
  return (
    <span class="faint predict-score">
      {all.filter(({ isRight }) => isRight).length} of {all.length} right
    </span>
  );
}

function Topics(): JSX.Element {
  const chosen = topics.value;
  return (
    <fieldset class="predict-topics" aria-label="Ask about">
      {(Object.keys(TOPICS) as Topic[]).map((topic) => (
        <label key={topic}>
          <input
            type="checkbox"
            checked={chosen.includes(topic)}
            onChange={({ currentTarget }) => {
              const others = chosen.filter((other) => other !== topic);
              topics.value = currentTarget.checked ? [...others, topic] : others;
            }}
          />
          {TOPICS[topic]}
        </label>
      ))}
    </fieldset>
  );
}
