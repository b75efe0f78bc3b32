import { ChevronRight, Pause, Play, RotateCcw } from "lucide-preact";
import type { JSX } from "preact";
import { Button } from "../ui/Button";
import { classes } from "../ui/classes";
import { type KeyBinding, useKeys } from "../ui/keys";
import { counted } from "../ui/words";
import type { Position } from "../wasm/macrolab_web.js";
import { canGo, type Loaded, pause, reset, run, running, step } from "./machine";

const RESET: KeyBinding = {
  label: "Load the program afresh",
  keys: ["Home", "Shift+F4"],
  run: reset,
};
const STEP: KeyBinding = {
  label: "Execute one instruction",
  keys: ["ArrowRight", "F7"],
  run: step,
};
const RUN: KeyBinding = {
  label: "Run or pause",
  keys: ["Space", "F9"],
  run: () => (running.peek() ? pause() : run()),
};

export function Controls({ state }: Loaded): JSX.Element {
  useKeys("Run", [RESET, STEP, RUN]);
  const bound = ({ label, keys, run }: KeyBinding) => ({ hint: label, keys, onClick: run });
  return (
    <section class="run-controls" aria-label="Controls">
      <div class="toolbar">
        <Button
          label="Reset"
          icon={RotateCcw}
          disabled={state.status === "unrunnable"}
          {...bound(RESET)}
        />
        <Button label="Step" icon={ChevronRight} disabled={!canGo.value} {...bound(STEP)} />
        <Button
          label={running.value ? "Pause" : "Run"}
          icon={running.value ? Pause : Play}
          variant="primary"
          disabled={!canGo.value}
          {...bound(RUN)}
        />
      </div>
      <div class="run-story">
        <p role="status" aria-label="This step" class={classes("run-sentence", state.status)}>
          {running.value ? "Running…" : state.sentence}
        </p>
        <p class="faint">
          {state.position &&
            !running.value &&
            whereabouts(state.position, state.status === "ready")}
        </p>
      </div>
      <span class="run-count">{counted(state.steps, "instruction")}</span>
    </section>
  );
}

/** Of a deep nest of calls only the ends are named, so that the bar keeps its height. */
function whereabouts({ sourceLine, callers }: Position, isNext: boolean): string {
  const calls = callers.map(({ name, line }) => `, in ${name} called on line ${line}`);
  const depth = callers.reduce((sum, { folded }) => sum + folded, callers.length);
  if (depth > 3) calls.splice(1, calls.length - 2, `, in ${counted(depth - 2, "more call")}`);
  return `${isNext ? "Next is" : "At"} line ${sourceLine}${calls.join("")}.`;
}
