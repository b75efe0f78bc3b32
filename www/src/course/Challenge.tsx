import { useSignalEffect } from "@preact/signals";
import type { JSX } from "preact";
import { useRef, useState } from "preact/hooks";
import { markBusy } from "../state/busy";
import { openUnsaved } from "../state/programs";
import { source } from "../state/workspace";
import { peeking } from "../study/state";
import { Verdict } from "../study/Verdict";
import { Button } from "../ui/Button";
import { counted } from "../ui/words";
import { type CheckResult, checkAnswer, type Challenge as Task } from "../wasm/macrolab_web.js";
import { answering, openAnswer, takeAsAnswer } from "./answer";
import { Hints } from "./Hints";
import { type Lesson, workspaceOf } from "./lessons";
import { Markdown } from "./Markdown";
import { NotSaving } from "./ProgressTools";
import { record, standingIn } from "./progress";

interface ChallengeProps {
  lesson: Lesson;
  challenge: Task;
  follow: (address: string) => void;
}

export function Challenge({ lesson, challenge, follow }: ChallengeProps): JSX.Element {
  const { key, title } = lesson;
  const { task, starter } = challenge;
  const { passed, answer } = standingIn(key);
  const isBegun = answer !== "" && answer !== starter.source;
  const isAnswering = answering.value === key;
  const [results, setResults] = useState<readonly CheckResult[]>([]);
  const outcome = useRef<HTMLDivElement>(null);
  // After a reload, or Back, the answer is known by its text.
  useSignalEffect(() => {
    const known = standingIn(key).answer || starter.source;
    if (answering.value !== key && source.value === known) takeAsAnswer(key);
  });

  const open = (text: string): void => openAnswer(key, `Challenge: ${title}`, starter, text);
  function check(): void {
    markBusy();
    const found = checkAnswer(lesson.text, source.peek()).results;
    if (found.every(({ failure }) => !failure)) record(key, { passed: true });
    setResults(found);
    requestAnimationFrame(() => outcome.current?.scrollIntoView({ block: "nearest" }));
  }

  return (
    <section class="challenge" aria-label="Challenge">
      <h3>
        Challenge
        {passed && <Verdict right label="Passed" />}
      </h3>
      <Markdown text={task} follow={follow} />
      <div class="toolbar">
        <Button
          label={
            isAnswering ? "Check my answer" : isBegun ? "Open my answer" : "Start the challenge"
          }
          variant="primary"
          onClick={isAnswering ? check : () => open(answer || starter.source)}
        />
        {isAnswering && <Button label="Edit" class="when-covering" onClick={() => open(answer)} />}
        {isBegun && (
          <Button
            label="Start again"
            hint="Your answer stays among your programs"
            onClick={() => {
              open(starter.source);
              setResults([]);
            }}
          />
        )}
      </div>
      <div class="challenge-outcome" role="status" ref={outcome}>
        {results.length > 0 ? (
          <Results results={results} />
        ) : (
          isAnswering && (
            <p class="faint">Write your answer in Source. The checks make their own calls of it.</p>
          )
        )}
      </div>
      <Hints lessonKey={key} challenge={challenge} follow={follow} />
      <NotSaving />
    </section>
  );
}

function Results({ results }: { results: readonly CheckResult[] }): JSX.Element {
  const passed = results.filter(({ failure }) => !failure).length;
  return (
    <>
      <p>
        <strong>
          {passed === results.length
            ? "Passed. Your macro does all that was asked."
            : `Not yet: ${passed} of ${counted(results.length, "check")} passed.`}
        </strong>
      </p>
      <ul class="verdicts">
        {results.map(({ name, failure, tried }, index) => (
          <li key={index}>
            <Verdict right={!failure} />
            <div>
              {name}
              {failure && (
                <p class="verdict-reason">
                  {failure}{" "}
                  <button
                    type="button"
                    class="link"
                    onClick={() => {
                      openUnsaved(`Check: ${name}`, workspaceOf(tried), "opening step");
                      peeking.value = true;
                    }}
                  >
                    Step through this check
                  </button>
                </p>
              )}
            </div>
          </li>
        ))}
      </ul>
    </>
  );
}
