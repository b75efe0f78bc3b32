import {
  ArrowUpFromDot,
  ChevronFirst,
  ChevronLast,
  ChevronLeft,
  ChevronRight,
  CircleDot,
  type LucideIcon,
  Pause,
  Play,
  RedoDot,
} from "lucide-preact";
import type { JSX } from "preact";
import { useLayoutEffect } from "preact/hooks";
import { lastStep, step } from "../model/session/session";
import { covered } from "../model/study/place";
import { breakpoints, stride, update, type Workspace } from "../model/workspace/workspace";
import { Button } from "../ui/Button";
import { Choice } from "../ui/Choice";
import { classes } from "../ui/classes";
import { type KeyBinding, useKeys } from "../ui/keys";
import { formatNumber } from "../ui/words";
import {
  leap,
  playing,
  playOneStep,
  runToBreakpoint,
  seek,
  speed,
  stepOnce,
  togglePlaying,
} from "./moves";
import { goToStepOf, pointed } from "./pointing";

interface Command extends KeyBinding {
  name: string;
  icon: LucideIcon;
}

const BACKWARD: readonly Command[] = [
  {
    name: "Start",
    icon: ChevronFirst,
    label: "Go to the start",
    keys: ["Home", "Shift+F4"],
    run: () => seek(0),
  },
  {
    name: "Back",
    icon: ChevronLeft,
    label: "Step back",
    keys: ["ArrowLeft", "Shift+F7"],
    run: () => stepOnce(true),
  },
];

const FORWARD: readonly Command[] = [
  {
    name: "Step",
    icon: ChevronRight,
    label: "Step forward",
    keys: ["ArrowRight", "F7"],
    run: () => stepOnce(false),
  },
  {
    name: "Over",
    icon: RedoDot,
    label: "Step over a call or definition",
    keys: ["O", "F8"],
    run: () => leap("over"),
  },
  {
    name: "Out",
    icon: ArrowUpFromDot,
    label: "Finish this call or definition",
    keys: ["U", "Shift+F8"],
    run: () => leap("out"),
  },
  {
    name: "End",
    icon: ChevronLast,
    label: "Go to the end",
    keys: ["End", "F4"],
    run: () => seek(lastStep.peek()),
  },
];

const PLAY: Command = {
  name: "Play",
  icon: Play,
  label: "Play or pause",
  keys: ["Space", "F9"],
  run: togglePlaying,
};

const CONTINUE: Command = {
  name: "Continue",
  icon: CircleDot,
  label: "Go to the next breakpoint",
  keys: ["C", "Shift+F9"],
  run: runToBreakpoint,
};

const FOLLOW: KeyBinding = {
  label: "Go to the step of the line pointed at",
  keys: ["F3"],
  run: () => goToStepOf(pointed.peek()?.target),
};

export const EXPAND_KEYS: readonly KeyBinding[] = [...BACKWARD, ...FORWARD, PLAY, CONTINUE, FOLLOW];

/** Steps a second. */
const SPEEDS: readonly number[] = [0.25, 0.5, 1, 2, 4, 10, 30];

export function Transport(): JSX.Element {
  const atEnd = step.value === lastStep.value;
  useKeys("Expand", EXPAND_KEYS, !covered.value);
  usePlayback();
  return (
    <div class="toolbar transport">
      {BACKWARD.map((command) => button(command, step.value === 0))}
      {FORWARD.map((command) => button(command, atEnd))}
      {breakpoints.value.length > 0 && button(CONTINUE, atEnd)}
      <span class="transport-group">
        {button(playing.value ? { ...PLAY, name: "Pause", icon: Pause } : PLAY, false)}
        <input
          type="range"
          aria-label="Speed"
          aria-valuetext={`${speed.value} steps a second`}
          title={`Speed: ${speed.value} steps a second`}
          max={SPEEDS.length - 1}
          value={SPEEDS.indexOf(speed.value)}
          onInput={({ currentTarget }) => {
            speed.value = SPEEDS[currentTarget.valueAsNumber] ?? 1;
          }}
        />
        <span class="transport-speed" aria-hidden="true">
          {speed.value}/s
        </span>
      </span>
      <Choice<Workspace["stride"]>
        label="How far a step goes"
        options={[
          { value: "procedure", label: "By action" },
          { value: "line", label: "By line" },
        ]}
        value={stride.value}
        onChange={(chosen) => update({ stride: chosen })}
      />
      <span class="transport-count">
        Step {formatNumber(step.value)} of {formatNumber(lastStep.value)}
      </span>
    </div>
  );
}

function button({ name, icon, label, keys, run }: Command, disabled: boolean): JSX.Element {
  return (
    <Button
      key={label}
      label={name}
      icon={icon}
      hint={label}
      keys={keys}
      class={classes(name === "Step" && "primary", !/Start|End/.test(name) && "everyday")}
      disabled={disabled}
      onClick={run}
    />
  );
}

function usePlayback(): void {
  const delay = playing.value ? 1000 / speed.value : undefined;
  useLayoutEffect(() => {
    if (delay === undefined) return;
    const timer = setInterval(playOneStep, delay);
    return () => clearInterval(timer);
  }, [delay]);
  useLayoutEffect(
    () => () => {
      playing.value = false;
    },
    [],
  );
}
