// The machine behind the Run view. It keeps its place while another view is shown.

import { batch, computed, effect, type ReadonlySignal, signal, untracked } from "@preact/signals";
import { session } from "../state/session";
import { breakpoints, update, workspace } from "../state/workspace";
import { type Diagnostics, type MachineState, Runner, type Session } from "../wasm/macrolab_web.js";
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
const isRunning = signal(false);
const latencies = new Map<number, number>();
/** A message is the soonest way back to work that still lets the page answer and paint. */
const slices = new MessageChannel();
let slicePending = false;
let loadedFrom: Session | undefined;
let redrawnAt = 0;
/** What had to wait for input. */
let interrupted: (() => void) | undefined;

export const machine: ReadonlySignal<Loaded | undefined> = current;
export const running: ReadonlySignal<boolean> = isRunning;
export const canGo = computed(() => /ready|waiting/.test(current.value?.state.status ?? ""));

/** Keeps the machine loaded with the latest program. Returns the way to stop. */
export function followProgram(): () => void {
  const stop = effect(() => {
    const latest = session.value;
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

export function step(): void {
  if (!canGo.peek()) return;
  interrupted = step;
  act((runner) => runner.step());
}

export function run(): void {
  if (!canGo.peek()) return;
  interrupted = run;
  current.peek()?.runner.step();
  isRunning.value = true;
  redrawnAt = performance.now();
  slice();
}

export function pause(): void {
  act(() => {});
}

export function reset(): void {
  act((runner) => {
    runner.reset();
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
  if (loaded?.state.waitingFor === device) interrupted?.();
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

function load(from: Session): void {
  const old = current.peek()?.runner;
  const runner = new Runner(from);
  loadedFrom = from;
  prepareDevices(runner);
  batch(() => {
    isRunning.value = false;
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

/** Stops any run, does something to the machine and shows the result. */
function act(action: (runner: Runner) => void): void {
  const runner = current.peek()?.runner;
  if (runner) action(runner);
  batch(() => {
    isRunning.value = false;
    redraw();
  });
}

function slice(): void {
  if (!isRunning.peek()) return;
  if (current.peek()?.runner.run(SLICE_MILLISECONDS) !== false) {
    pause();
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

function redraw(): void {
  const loaded = current.peek();
  if (loaded) current.value = { ...loaded, state: loaded.runner.state() };
  redrawnAt = performance.now();
}
