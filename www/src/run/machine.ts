// The machine behind the Run view. It keeps its place while another view is shown.

import { batch, computed, effect, type ReadonlySignal, signal, untracked } from "@preact/signals";
import { linked } from "../state/linked";
import { breakpoints, update, workspace } from "../state/workspace";
import {
  type Command,
  type Diagnostics,
  type Linked,
  type MachineState,
  Runner,
} from "../wasm/macrolab_web.js";
import { hex, parseBytes } from "./bytes";

export interface Loaded {
  runner: Runner;
  state: MachineState;
  /** From the stages before the run. */
  problems: Diagnostics;
}

const SLICE_MILLISECONDS = 8;
const REDRAW_MILLISECONDS = 80;

const current = signal<Loaded | undefined>(undefined);
const moves = signal(0);
const isRunning = signal(false);
const latencies = new Map<number, number>();
/** A message is the soonest way back to work that still lets the page answer and paint. */
const slices = new MessageChannel();
let slicePending = false;
let loadedFrom: Linked | undefined;
let redrawnAt = 0;

export const machine: ReadonlySignal<Loaded | undefined> = current;
/** Ticks when the machine has come to rest somewhere new, or was changed. Not during a run. */
export const moved: ReadonlySignal<number> = moves;
export const running: ReadonlySignal<boolean> = isRunning;
export const canGo = computed(() => /ready|waiting/.test(current.value?.state.status ?? ""));

/** Keeps the machine loaded with the latest program. Returns the way to stop. */
export function followProgram(): () => void {
  const stop = effect(() => {
    const latest = linked.value;
    const lines = Uint32Array.from(breakpoints.value);
    untracked(() => {
      if (latest && latest !== loadedFrom) load(latest);
      current.value?.runner.setBreakpoints(lines);
    });
  });
  return () => {
    stop();
    pause();
  };
}

/** Carries out a command, in slices if it is long. */
export function issue(command: Command): void {
  current.peek()?.runner.start(command);
  work();
}

export function step(): void {
  if (canGo.peek()) issue({ step: "instruction" });
}

export function run(): void {
  if (canGo.peek()) issue("run");
}

export function pause(): void {
  act(() => {});
}

export function reset(): void {
  act((runner) => {
    runner.reset();
    runner.setBreakpoints(Uint32Array.from(breakpoints.peek()));
    prepareDevices(runner);
  });
}

/** Adds text with escapes to a device's input, and goes on if the machine was waiting for it. */
export function giveInput(device: number, text: string, ended: boolean): void {
  const loaded = current.peek();
  const name = hex(device, 2);
  const { deviceInput, openInput } = workspace.peek();
  const others = openInput.filter((other) => other !== name);
  update({
    deviceInput: { ...deviceInput, [name]: (deviceInput[name] ?? "") + text },
    openInput: ended ? others : [...others, name],
  });
  loaded?.runner.feed(device, parseBytes(text).bytes, ended);
  if (loaded?.state.waitingFor === device) work();
}

/** What was read cannot be taken back, so the run starts again. */
export function clearInput(device: number): void {
  const { [hex(device, 2)]: _, ...deviceInput } = workspace.peek().deviceInput;
  update({ deviceInput });
  reset();
}

export function setLatency(device: number, instructions: number): void {
  latencies.set(device, instructions);
  current.peek()?.runner.setLatency(device, instructions);
  redraw();
}

function load(from: Linked): void {
  const old = current.peek()?.runner;
  const runner = new Runner(from);
  loadedFrom = from;
  prepareDevices(runner);
  batch(() => {
    isRunning.value = false;
    moves.value++;
    current.value = { runner, state: runner.state(), problems: runner.problems() };
  });
  // Components let go of the old runner when they next render.
  setTimeout(() => old?.free());
}

function prepareDevices(runner: Runner): void {
  const { deviceInput, openInput } = workspace.peek();
  for (const [name, text] of Object.entries(deviceInput)) {
    runner.feed(Number.parseInt(name, 16), parseBytes(text).bytes, !openInput.includes(name));
  }
  for (const [device, instructions] of latencies) runner.setLatency(device, instructions);
}

/** Stops any run, does something to the machine and shows the result of any command it starts. */
export function act(action: (runner: Runner) => void): void {
  const runner = current.peek()?.runner;
  if (!runner) return;
  runner.callOff();
  action(runner);
  work();
}

function work(): void {
  redrawnAt = performance.now();
  batch(() => {
    isRunning.value = true;
    slice();
  });
}

function slice(): void {
  if (!isRunning.peek()) return;
  if (current.peek()?.runner.work(SLICE_MILLISECONDS) !== false) {
    batch(() => {
      isRunning.value = false;
      moves.value++;
      redraw();
    });
    return;
  }
  if (performance.now() - redrawnAt > REDRAW_MILLISECONDS) redraw();
  if (!slicePending) slices.port2.postMessage(undefined);
  slicePending = true;
}

slices.port1.onmessage = (): void => {
  slicePending = false;
  slice();
};

/** Shows the machine as it is now, without stopping a run. */
export function redraw(): void {
  const loaded = current.peek();
  if (loaded) current.value = { ...loaded, state: loaded.runner.state() };
  redrawnAt = performance.now();
}
