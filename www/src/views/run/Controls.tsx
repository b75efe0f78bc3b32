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
import { stillAssembling } from "../../model/assembly/linked";
import {
  canGo,
  canResume,
  issue,
  type Loaded,
  pause,
  replayingTo,
  reset,
  resume,
  run,
  running,
  rushing,
  setGait,
  underWay,
} from "../../model/machine/machine";
import { covered } from "../../model/study/place";
import { dropped, forgetDropped, gait, runUnit, update } from "../../model/workspace/workspace";
import { Button } from "../../ui/Button";
import { Choice } from "../../ui/Choice";
import { classes } from "../../ui/classes";
import { type KeyBinding, type ListedKeys, useKeys } from "../../ui/keys";
import { Notice } from "../../ui/Notice";
import { StepSentence } from "../../ui/StepSentence";
import { counted, formatNumber } from "../../ui/words";
import type { Command, MachineState, Position } from "../../wasm/macrolab_web.js";
import { cursorTarget, runToCursor } from "./cursor";
import { RUN_KEYS } from "./keys";
import "./controls.css";

const GAITS = [1, 4, 20, 1000, 100_000, 0];
/** On a phone the other controls wait behind "More". */
const EVERYDAY = ["Reset", "Back", "Step", "Over", "Run", "Pause"];
const DROPPED =
  "The values and keys set by hand were dropped, as the program has changed. Change it back, and they return.";
const UNITS = [
  { value: "instruction", label: "Instruction" },
  { value: "line", label: "Line" },
] as const;

export function Controls({ state, lacksValues }: Loaded): JSX.Element {
  const count = useRef<HTMLInputElement>(null);
  const [unit, forward, backward] = [runUnit.value, canGo.value, state.steps > 0];
  const bindings: KeyBinding[] = [];
  const button = (
    name: string,
    icon: LucideIcon | undefined,
    { label, keys }: ListedKeys,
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
        {button("Reset", RotateCcw, RUN_KEYS.reset, state.status !== "unrunnable", reset)}
        {button("Run back", Rewind, RUN_KEYS.runBack, backward, "runBack")}
        {button("Back", ChevronLeft, RUN_KEYS.back, backward, {
          back: unit,
        })}
      </div>
      <div class="toolbar">
        {button("Step", ChevronRight, RUN_KEYS.step, forward, {
          step: unit,
        })}
        {button("Over", RedoDot, RUN_KEYS.over, forward, { over: unit })}
        {button("Out", ArrowUpFromDot, RUN_KEYS.out, forward, { out: unit })}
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
          RUN_KEYS.run,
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
      <div class="toolbar run-partway">
        {button(
          "To cursor",
          TextCursor,
          RUN_KEYS.toCursor,
          forward && cursorTarget.value !== undefined,
          runToCursor,
        )}
        {button("Run for", undefined, RUN_KEYS.runFor, forward, runCounted)}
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
  const offer = button("Run to where it stood", History, RUN_KEYS.resume, canResume.value, resume);
  useKeys(
    "Run",
    [
      ...bindings,
      {
        ...RUN_KEYS.unit,
        run: () => update({ runUnit: unit === "line" ? "instruction" : "line" }),
      },
      { ...RUN_KEYS.slower, run: () => shiftGait(-1) },
      { ...RUN_KEYS.faster, run: () => shiftGait(1) },
    ],
    !covered.value,
  );
  return (
    <section class="run-controls" aria-label="Controls">
      {lacksValues && dropped.value && (
        <Notice label="Dropped values" text={DROPPED} onDismiss={forgetDropped} />
      )}
      <div class="run-story">
        <StepSentence
          step={rushing.value ? "running" : state.steps}
          hurried={underWay.value && !rushing.value}
          class={classes("run-sentence", state.status)}
        >
          {rushing.value ? busySentence(replayingTo.value) : state.sentence}
        </StepSentence>
        <p class="faint">{aside(state)}</p>
        {canResume.value && offer}
      </div>
      {toolbar}
    </section>
  );
}

function busySentence(goal: number | undefined): string {
  if (goal === undefined) return "Running…";
  return `Replaying the run to where it stood, after ${counted(goal, "instruction")}.`;
}

function shiftGait(by: number): void {
  setGait(GAITS[GAITS.indexOf(gait.peek()) + by] ?? gait.peek());
}

/** How far long work has come, or else where the machine stands. */
function aside({ position, status, searchedBackTo, steps }: MachineState): string | undefined {
  if (stillAssembling.value) return stillAssembling.value;
  if (replayingTo.value) return `${Math.floor((100 * steps) / replayingTo.value)}% so far.`;
  if (searchedBackTo != null)
    return `Searched back to instruction ${formatNumber(searchedBackTo)}.`;
  return position && !running.value ? whereabouts(position, status === "ready") : undefined;
}

/** Of a deep nest of calls only the ends are named, so that the bar keeps its height. */
function whereabouts({ sourceLine, callers }: Position, isNext: boolean): string {
  const calls = callers.map(({ name, line }) => `, in ${name} called on line ${line}`);
  const depth = callers.reduce((sum, { folded }) => sum + folded, callers.length);
  if (depth > 3) calls.splice(1, calls.length - 2, `, in ${counted(depth - 2, "more call")}`);
  return `${isNext ? "Next is" : "At"} line ${sourceLine}${calls.join("")}.`;
}
