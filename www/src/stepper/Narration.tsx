import type { JSX } from "preact";
import {
  cutShort,
  engineFailed,
  expanding,
  held,
  lastStep,
  step,
  stopExpanding,
} from "../model/session/session";
import { classes } from "../ui/classes";
import { StepSentence } from "../ui/StepSentence";
import { counted } from "../ui/words";
import { playing, speed, stoppedAt } from "./moves";
import { moment, relatives } from "./pointing";

/** The step's sentence, and under it whatever else is most worth saying. */
export function Narration(): JSX.Element {
  return (
    <div class="narration">
      <StepSentence
        class={classes("sentence", moment.value?.failed && "failed")}
        step={step.value}
        hurried={playing.value && speed.value >= 1}
      >
        {moment.value?.sentence}
      </StepSentence>
      <Aside />
    </div>
  );
}

function Aside(): JSX.Element {
  const origin = relatives.value?.sentence;
  if (held.value) return <p class="aside">Expansion is paused.</p>;
  if (engineFailed.value) {
    return (
      <p class="aside failed">MacroLab failed on this text, which is kept. Undo, or reload.</p>
    );
  }
  if (expanding.value) {
    return (
      <p class="aside">
        Still expanding: {counted(expanding.value.lastStep, "step")} so far.{" "}
        <button type="button" class="link" onClick={stopExpanding}>
          Stop here
        </button>
      </p>
    );
  }
  if (origin) {
    return (
      <p class="aside origin" aria-live="polite">
        {origin}
      </p>
    );
  }
  if (stoppedAt.value === step.value) return <p class="aside">Stopped at a breakpoint.</p>;
  if (cutShort.value) {
    return <p class="aside">The expansion was cut short. You can walk the steps up to there.</p>;
  }
  if (step.value === lastStep.value) {
    return (
      <p class="aside hint">This is the last step. Point at any line to see where it came from.</p>
    );
  }
  return (
    <p class="aside hint">
      Press Step or <kbd>→</kbd> to go on. Point at any line to see where it came from.
    </p>
  );
}
