// Stepping through any stage. A view makes one `Stepper` over its trace, and hands it to the dock,
// the panes, the exports and the exercises.

import { computed, type ReadonlySignal } from "@preact/signals";
import type { Moment, Trace } from "../wasm/macrolab_web.js";
import { createMoves, type Moves } from "./moves";
import { createPointing, type Pointing } from "./pointing";
import type { Settings } from "./settings";
import type { Stage } from "./stage";
import { createTables, type Tables } from "./tables";

interface StepperOptions {
  stage: Stage;
  /** Absent while there is nothing to step through. It may be freed once it is replaced. */
  trace: ReadonlySignal<Trace | undefined>;
  /** The caller keeps the step, since links and saved programs hold it. */
  step: ReadonlySignal<number>;
  /** It is given only steps that the trace has. */
  goTo: (step: number) => void;
  settings: Settings;
}

export interface Stepper extends Readonly<Omit<StepperOptions, "goTo">> {
  readonly lastStep: ReadonlySignal<number>;
  /** The state after the step. It is a new object whenever the step or the trace changes. */
  readonly moment: ReadonlySignal<Moment | undefined>;
  readonly moves: Moves;
  readonly pointing: Pointing;
  readonly tables: Tables;
}

export function createStepper({ stage, trace, step, goTo, settings }: StepperOptions): Stepper {
  const lastStep = computed(() => trace.value?.lastStep() ?? 0);
  const moment = computed(() => trace.value?.moment(step.value));
  const moves = createMoves({ trace, step, lastStep, goTo, settings });
  const pointing = createPointing({ trace, step, moment, seek: moves.seek });
  const tables = createTables({ trace, step, moment, focus: pointing.current, settings });
  return { stage, trace, step, settings, lastStep, moment, moves, pointing, tables };
}
