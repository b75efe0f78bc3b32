import {
  ArrowUpFromDot,
  ChevronLeft,
  ChevronRight,
  History,
  type LucideIcon,
  Pause,
  Play,
  RedoDot,
  Rewind,
  RotateCcw,
  TextCursor,
} from "lucide-preact";
import type { JSX } from "preact";
import { useRef } from "preact/hooks";
import { gait, runUnit, update } from "../state/workspace";
import { Button } from "../ui/Button";
import { Choice } from "../ui/Choice";
import { classes } from "../ui/classes";
import { type KeyBinding, useKeys } from "../ui/keys";
import { counted, formatNumber } from "../ui/words";
import type { Command, Position } from "../wasm/macrolab_web.js";
import { cursorTarget, runToCursor } from "./cursor";
import {
  canGo,
  issue,
  type Loaded,
  pause,
  reset,
  run,
  running,
  setGait,
  underWay,
} from "./machine";
import { canResume, resume } from "./resume";

const GAITS = [1, 4, 20, 1000, 100_000, 0];
/** On a phone the other controls wait behind "More". */
const EVERYDAY = ["Reset", "Back", "Step", "Over", "Run", "Pause"];
const UNITS = [
  { value: "instruction", label: "Instruction" },
  { value: "line", label: "Line" },
] as const;

export function Controls({ state }: Loaded): JSX.Element {
  const count = useRef<HTMLInputElement>(null);
  const [unit, forward, backward] = [runUnit.value, canGo.value, state.steps > 0];
  const bindings: KeyBinding[] = [];
  const button = (
    name: string,
    icon: LucideIcon | undefined,
    label: string,
    keys: string[],
    isPossible: boolean,
    action: Command | (() => void),
    look: { variant?: "primary"; class?: string } = {},
  ): JSX.Element => {
    const run = (): void => {
      if (isPossible) typeof action === "function" ? action() : issue(action);
    };
    bindings.push({ label, keys, run });
    return (
      <Button
        label={name}
        {...(icon && { icon })}
        hint={label}
        keys={keys}
        disabled={!isPossible}
        onClick={run}
        {...look}
        class={classes(look.class, EVERYDAY.includes(name) && "everyday")}
      />
    );
  };
  const runCounted = (): void => {
    if (forward && count.current?.reportValidity()) issue({ runFor: count.current.valueAsNumber });
  };
  const toolbar = (
    <div class="run-toolbar">
      <div class="toolbar">
        {button(
          "Reset",
          RotateCcw,
          "Load the program afresh",
          ["Home", "Shift+F4"],
          state.status !== "unrunnable",
          reset,
        )}
        {button(
          "Run back",
          Rewind,
          "Run back to a breakpoint, or to the start",
          ["Shift+Space", "Shift+F9"],
          backward,
          "runBack",
        )}
        {button("Back", ChevronLeft, "Step back", ["ArrowLeft", "Shift+F7"], backward, {
          back: unit,
        })}
      </div>
      <div class="toolbar">
        {button("Step", ChevronRight, "Step, into a subroutine", ["ArrowRight", "F7"], forward, {
          step: unit,
        })}
        {button("Over", RedoDot, "Step over a subroutine", ["O", "F8"], forward, { over: unit })}
        {button(
          "Out",
          ArrowUpFromDot,
          "Finish this subroutine or macro call",
          ["U", "Shift+F8"],
          forward,
          { out: unit },
        )}
        <Choice
          label="Go by"
          options={UNITS}
          value={unit}
          onChange={(runUnit) => update({ runUnit })}
        />
      </div>
      <div class="toolbar">
        {button(
          underWay.value ? "Pause" : "Run",
          underWay.value ? Pause : Play,
          "Run or pause",
          ["Space", "F9"],
          forward || underWay.value,
          underWay.value ? pause : run,
          { variant: "primary", class: "run-go" },
        )}
        <select
          aria-label="Speed"
          value={gait.value}
          onChange={({ currentTarget }) => setGait(Number(currentTarget.value))}
        >
          {GAITS.map((each) => (
            <option key={each} value={each}>
              {each === 0 ? "Full speed" : `${formatNumber(each)} a second`}
            </option>
          ))}
        </select>
      </div>
      <div class="toolbar">
        {button(
          "To cursor",
          TextCursor,
          "Run to the line last clicked",
          ["C", "F4"],
          forward && cursorTarget.value !== undefined,
          runToCursor,
        )}
        {button("Run for", undefined, "Run so many instructions", ["N", "F6"], forward, runCounted)}
        <input
          ref={count}
          type="number"
          aria-label="Instructions to run"
          min={1}
          max={1e15}
          required
          defaultValue="100"
          onKeyDown={({ key }) => key === "Enter" && runCounted()}
        />
      </div>
      <span class="run-count">{counted(state.steps, "instruction")}</span>
    </div>
  );
  const offer = button(
    "Run to where it stood",
    History,
    "Run the edited program to where the old one stood",
    ["R", "F2"],
    canResume.value,
    resume,
  );
  useKeys("Run", [
    ...bindings,
    {
      label: "Go by instruction or by source line",
      keys: ["L"],
      run: () => update({ runUnit: unit === "line" ? "instruction" : "line" }),
    },
    { label: "Run slower", keys: ["-"], run: () => shiftGait(-1) },
    { label: "Run faster", keys: ["+", "="], run: () => shiftGait(1) },
  ]);
  return (
    <section class="run-controls" aria-label="Controls">
      <div class="run-story">
        <p
          role="status"
          aria-label="This step"
          aria-busy={underWay.value}
          class={classes("run-sentence", state.status)}
        >
          {running.value ? "Running…" : state.sentence}
        </p>
        <p class="faint">
          {state.position &&
            !running.value &&
            whereabouts(state.position, state.status === "ready")}
        </p>
        {canResume.value && offer}
      </div>
      {toolbar}
    </section>
  );
}

function shiftGait(by: number): void {
  setGait(GAITS[GAITS.indexOf(gait.peek()) + by] ?? gait.peek());
}

/** Of a deep nest of calls only the ends are named, so that the bar keeps its height. */
function whereabouts({ sourceLine, callers }: Position, isNext: boolean): string {
  const calls = callers.map(({ name, line }) => `, in ${name} called on line ${line}`);
  const depth = callers.reduce((sum, { folded }) => sum + folded, callers.length);
  if (depth > 3) calls.splice(1, calls.length - 2, `, in ${counted(depth - 2, "more call")}`);
  return `${isNext ? "Next is" : "At"} line ${sourceLine}${calls.join("")}.`;
}
