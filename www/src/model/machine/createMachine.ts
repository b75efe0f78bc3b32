import { computed, type ReadonlySignal } from "@preact/signals";
import type { Command, MachineState } from "../../wasm/macrolab_web.js";
import { type Changes, createChanges } from "./changes";
import { createLoader, type Loader, type MachineSetup, type Run } from "./createLoader";
import { createResume, type Resume } from "./resume";
import { createStops, type Stops } from "./stops";

/** What the panes show. It is a new object each time that the machine is redrawn. */
export interface Loaded extends Pick<Run, "runner" | "problems" | "lacksValues"> {
  state: MachineState;
}

/** These pass to the loaded program's `Driver`, which explains them. Without one they do nothing. */
interface Controls {
  moved: ReadonlySignal<symbol | undefined>;
  running: ReadonlySignal<boolean>;
  underWay: ReadonlySignal<boolean>;
  rushing: ReadonlySignal<boolean>;
  canGo: ReadonlySignal<boolean>;
  replayingTo: ReadonlySignal<number | undefined>;
  issue(command: Command): void;
  run(): void;
  pause(): void;
  setGait(instructionsASecond: number): void;
}

/** The machine behind the Run view. It keeps its place while another view is shown. */
export interface MachineModel
  extends Controls,
    Changes,
    Resume,
    Stops,
    Pick<Loader, "isLatest" | "stopReports" | "followProgram"> {
  machine: ReadonlySignal<Loaded | undefined>;
}

export function createMachine(setup: MachineSetup): MachineModel {
  const stops = createStops(setup.workspace);
  const loader = createLoader(setup, stops.stops);
  const { current, isLatest, stopReports, followProgram } = loader;
  const driver = computed(() => current.value?.driver);
  return {
    machine: computed(() => {
      if (!current.value) return undefined;
      const { runner, problems, lacksValues } = current.value;
      return { runner, problems, lacksValues, state: current.value.driver.state.value };
    }),
    isLatest,
    stopReports,
    followProgram,
    moved: computed(() => driver.value?.moved.value),
    running: computed(() => driver.value?.running.value ?? false),
    underWay: computed(() => driver.value?.underWay.value ?? false),
    rushing: computed(() => driver.value?.rushing.value ?? false),
    canGo: computed(() => driver.value?.canGo.value ?? false),
    replayingTo: computed(() => driver.value?.replayingTo.value),
    issue: (command) => driver.peek()?.issue(command),
    run: () => driver.peek()?.run(),
    pause: () => driver.peek()?.pause(),
    setGait(gait) {
      setup.workspace.update({ gait });
      driver.peek()?.followGait();
    },
    ...createChanges(setup.workspace, loader),
    ...createResume(loader),
    ...stops,
  };
}
