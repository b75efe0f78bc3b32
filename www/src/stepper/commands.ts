// What the transport's buttons and keys do.

import {
  ArrowUpFromDot,
  ChevronFirst,
  ChevronLast,
  ChevronLeft,
  ChevronRight,
  CircleDot,
  type LucideIcon,
  Play,
  RedoDot,
} from "lucide-preact";
import type { KeyBinding } from "../ui/keys";
import type { Stepper } from "./stepper";

export interface Command extends KeyBinding {
  /** On its button. */
  name: string;
  icon: LucideIcon;
}

type Commands = Record<
  "start" | "back" | "step" | "over" | "out" | "end" | "play" | "toBreakpoint",
  Command
>;

export function commandsOf({ stage, moves, lastStep }: Stepper): Commands {
  return {
    start: {
      name: "Start",
      icon: ChevronFirst,
      label: "Go to the start",
      keys: ["Home", "Shift+F4"],
      run: () => moves.seek(0),
    },
    back: {
      name: "Back",
      icon: ChevronLeft,
      label: "Step back",
      keys: ["ArrowLeft", "Shift+F7"],
      run: () => moves.stepOnce("back"),
    },
    step: {
      name: "Step",
      icon: ChevronRight,
      label: "Step forward",
      keys: ["ArrowRight", "F7"],
      run: () => moves.stepOnce("forward"),
    },
    over: {
      name: "Over",
      icon: RedoDot,
      label: `Step over a ${stage.block}`,
      keys: ["O", "F8"],
      run: () => moves.leap("over"),
    },
    out: {
      name: "Out",
      icon: ArrowUpFromDot,
      label: `Finish this ${stage.block}`,
      keys: ["U", "Shift+F8"],
      run: () => moves.leap("out"),
    },
    end: {
      name: "End",
      icon: ChevronLast,
      label: "Go to the end",
      keys: ["End", "F4"],
      run: () => moves.seek(lastStep.peek()),
    },
    play: {
      name: "Play",
      icon: Play,
      label: "Play or pause",
      keys: ["Space", "F9"],
      run: moves.togglePlaying,
    },
    toBreakpoint: {
      name: "Continue",
      icon: CircleDot,
      label: "Go to the next breakpoint",
      keys: ["C", "Shift+F9"],
      run: moves.runToBreakpoint,
    },
  };
}

/** In the order in which the help lists them. */
export function keysOf(stepper: Stepper): KeyBinding[] {
  const { current, goToStepOf } = stepper.pointing;
  const toPointed = {
    label: "Go to the step of the line pointed at",
    keys: ["F3"],
    run: () => goToStepOf(current.peek()?.target),
  };
  return [...Object.values(commandsOf(stepper)), toPointed];
}
