// The machine behind the Run view. It keeps its place while another view is shown.

import { batch, computed, effect, type ReadonlySignal, signal, untracked } from "@preact/signals";
import {
  type Command,
  type Diagnostics,
  type Linked,
  type MachineState,
  Runner,
  type StopReport,
} from "../../wasm/macrolab_web.js";
import { linked } from "../assembly/linked";
import { followFromNow, type LineFollower } from "../document/edits";
import { expanding, needsRoom, opened, upToDate } from "../session/session";
import {
  BLANK,
  dropped,
  forgetDropped,
  gait,
  type RunChange,
  update,
  workspace,
} from "../workspace/workspace";
import { hex, parseBytes } from "./bytes";
import { changesFor, prepare, record } from "./record";
import { type Stop, stops } from "./stops";

export interface Loaded {
  runner: Runner;
  state: MachineState;
  /** From the stages before the run. */
  problems: Diagnostics;
  /** Whether it was loaded without the values and keys of the run before. */
  lacksValues: boolean;
}

/** Works for about this long, and says whether it is done. */
type Task = (runner: Runner, milliseconds: number) => boolean;

const SLICE_MILLISECONDS = 8;
/** The machine stands still while the page is drawn, which takes about a frame. */
const REDRAW_MILLISECONDS = 125;
const MOST_PACES_A_SECOND = 20;

const current = signal<Loaded | undefined>(undefined);
const moves = signal(0);
const isRunning = signal(false);
/** A slow run is a series of short ones, with rests in which the machine is shown. */
const isPacing = signal(false);
const replayGoal = signal<number | undefined>(undefined);
const reports = signal<readonly StopReport[]>([]);
const replaced = signal<{ runner: Runner; follow: LineFollower } | undefined>(undefined);
const carryOut: Task = (runner, milliseconds) => runner.work(milliseconds);
/** A message is the soonest way back to work that still lets the page answer and paint. */
const slices = new MessageChannel();
let slicePending = false;
let loadedFrom: Linked | undefined;
let redrawnAt = 0;
let task = carryOut;
/** Whether the latest command was Run, which alone has a gait. */
let hasGait = false;
let nextPace: ReturnType<typeof setTimeout> | undefined;
let armedWith: readonly Stop[] | undefined;
let loadedOpening: number | undefined;
let followLoaded = followFromNow();

export const machine: ReadonlySignal<Loaded | undefined> = current;
/** Ticks when the machine has come to rest somewhere new, or was changed. Not during a run. */
export const moved: ReadonlySignal<number> = moves;
export const running: ReadonlySignal<boolean> = isRunning;
/** Also in the rests of a slow run. */
export const underWay = computed(() => isRunning.value || isPacing.value);
/** Whether instructions go by too fast to be told one by one. */
export const rushing = computed(
  () =>
    isRunning.value ||
    (isPacing.value && gait.value > MOST_PACES_A_SECOND && current.value?.state.status === "ready"),
);
/** The count of instructions that a program just opened is being replayed to. */
export const replayingTo: ReadonlySignal<number | undefined> = replayGoal;
/** One for each of `stops`. */
export const stopReports: ReadonlySignal<readonly StopReport[]> = reports;
/** The run that an edit cut short, until the new program is moved. */
export const former = computed(() => replaced.value);
/** Whether the loaded program is the one in the editor, so that its lines still hold. */
export const isLatest = computed(
  () => upToDate.value && current.value !== undefined && loadedFrom === linked.value,
);
export const canGo = computed(() => /ready|waiting/.test(current.value?.state.status ?? ""));

// A machine keeps the expansion that its program came from.
effect(() => {
  if (!needsRoom.value) return;
  untracked(() => {
    stopPacing();
    forgetFormer();
    release(current.value?.runner);
    [current.value, isRunning.value, loadedFrom] = [undefined, false, undefined];
  });
});

/** Keeps the machine loaded with the latest program. Returns the way to stop. */
export function followProgram(): () => void {
  const stop = effect(() => {
    const latest = linked.value;
    const wanted = stops.value;
    untracked(() => {
      if (latest && latest !== loadedFrom) load(latest);
      const runner = current.value?.runner;
      if (!runner || wanted === armedWith) return;
      arm(runner);
      redraw();
    });
  });
  untracked(() => (replayGoal.value === undefined ? recordRun() : work()));
  return () => {
    stop();
    // A replay goes on when the view is back, and a read when its input comes.
    if (replayGoal.peek() !== undefined) isRunning.value = false;
    else if (!isWaiting()) pause();
  };
}

/** Carries out a command, in slices if it is long. */
export function issue(command: Command): void {
  act((runner) => runner.start(command));
}

export function run(): void {
  if (!canGo.peek()) return;
  if (gait.peek() > 0) {
    pause();
    isPacing.value = true;
    pace();
  } else issue("run");
  hasGait = true;
  // If it waits for input already, it does so as a run.
  recordRun();
}

export function setGait(instructionsASecond: number): void {
  update({ gait: instructionsASecond });
  if (hasGait && underWay.peek()) run();
}

export function pause(): void {
  act((runner) => runner.callOff());
}

export function reset(): void {
  forgetDropped();
  restart([]);
}

function restart(changes: readonly RunChange[]): void {
  act((runner) => {
    runner.reset();
    arm(runner);
    prepare(runner, changes);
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

/** What was read cannot be taken back, so the run starts again, with its changes still to come. */
export function clearInput(device: number): void {
  const { [hex(device, 2)]: _, ...deviceInput } = workspace.peek().deviceInput;
  update({ deviceInput });
  restart(current.peek()?.runner.runChanges().list ?? []);
}

export function setLatency(device: number, instructions: number): void {
  update({ latencies: { ...workspace.peek().latencies, [hex(device, 2)]: instructions } });
  current.peek()?.runner.setLatency(device, instructions);
  showChange();
}

/** A key pressed during a replay would change the past. */
export function pressKey(code: number): void {
  if (replayGoal.peek() !== undefined) return;
  current.peek()?.runner.pressKey(code);
  showChange();
}

/** Returns what is wrong with the value, if it is not taken. One that is taken pauses a run. */
export function setValue(...value: Parameters<Runner["setValue"]>): string | undefined {
  const refusal = current.peek()?.runner.setValue(...value);
  if (refusal !== undefined) return refusal;
  showChange();
  if (!isWaiting()) pause();
  return undefined;
}

/** Shows and keeps a change from outside, without stopping a run. */
function showChange(): void {
  batch(() => {
    if (!isRunning.peek()) moves.value++;
    redraw();
    recordRun();
  });
}

function isWaiting(): boolean {
  return current.peek()?.state.status === "waiting";
}

/** The machine opens where the workspace left it, which after an edit is at its start. */
function load(from: Linked): void {
  const old = current.peek();
  const runner = new Runner(from);
  const { executed, waitingIn } = isExpanded() ? workspace.peek() : BLANK;
  const isReplay = executed > 0 || waitingIn !== "";
  loadedFrom = from;
  loadedOpening = opened.peek();
  prepare(runner, isExpanded() ? changesFor(runner) : []);
  batch(() => {
    stopPacing();
    arm(runner);
    if (old && old.state.steps > 0 && old.state.status !== "ended") {
      forgetFormer();
      replaced.value = { runner: old.runner, follow: followLoaded };
    } else release(old?.runner);
    isRunning.value = false;
    replayGoal.value = isReplay ? executed : undefined;
    moves.value++;
    const lacksValues = dropped.peek() !== undefined;
    current.value = { runner, state: runner.state(), problems: runner.problems(), lacksValues };
    task = carryOut;
    hasGait = false;
    if (!isReplay) return;
    runner.start({ goTo: executed });
    work();
  });
  followLoaded = followFromNow();
}

/** While a long expansion is under way, the machine is given the program before it. */
function isExpanded(): boolean {
  return upToDate.peek() && !expanding.peek();
}

function recordRun(): void {
  const loaded = current.peek();
  // Leaving the view also rests the machine, which may by then hold an earlier program.
  const isOwn = isExpanded() && loadedOpening === opened.peek() && loadedFrom === linked.peek();
  if (!loaded || !isOwn || replayGoal.peek() !== undefined) return;
  const command = hasGait ? "run" : "step";
  record(loaded.runner, loaded.state.steps, isWaiting() ? command : "");
}

function forgetFormer(): void {
  release(replaced.peek()?.runner);
  replaced.value = undefined;
}

function release(runner: Runner | undefined): void {
  // Components let go of it when they next render.
  setTimeout(() => runner?.free());
}

function arm(runner: Runner): void {
  armedWith = stops.peek();
  const list = armedWith.map(({ at, condition }) => ({ at, condition }));
  reports.value = runner.setStops({ list }).list;
}

/** Starts or calls off a command in the place of any run, and shows the result. */
export function act(action: (runner: Runner) => void): void {
  const runner = current.peek()?.runner;
  if (!runner) return;
  action(runner);
  perform(carryOut);
}

/** Puts other long work in the place of any run. Pause calls it off. */
export function perform(next: Task): void {
  task = next;
  hasGait = false;
  batch(() => {
    replayGoal.value = undefined;
    stopPacing();
    work();
  });
}

function pace(): void {
  current.peek()?.runner.start({ runFor: Math.ceil(gait.peek() / MOST_PACES_A_SECOND) });
  work();
}

function stopPacing(): void {
  clearTimeout(nextPace);
  isPacing.value = false;
}

function rest(): void {
  const unfinished = replayGoal.peek() === undefined ? "" : workspace.peek().waitingIn;
  isRunning.value = false;
  replayGoal.value = undefined;
  moves.value++;
  redraw();
  const state = current.peek()?.state;
  if (state?.steps) forgetFormer();
  recordRun();
  if (state?.status === "waiting") return;
  if (unfinished === "run") run();
  else if (unfinished === "step") issue({ step: "instruction" });
  else if (!isPacing.peek() || state?.status !== "ready" || state.stoppedBy != null) stopPacing();
  else nextPace = setTimeout(pace, 1000 / Math.min(gait.peek(), MOST_PACES_A_SECOND));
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
  const runner = current.peek()?.runner;
  if (!runner || task(runner, SLICE_MILLISECONDS)) {
    batch(rest);
    return;
  }
  if (performance.now() - redrawnAt > REDRAW_MILLISECONDS) batch(showProgress);
  if (!slicePending) slices.port2.postMessage(undefined);
  slicePending = true;
}

/** A reload may come at any time. On its way back the machine is earlier than it will be. */
function showProgress(): void {
  redraw();
  if ((current.peek()?.state.steps ?? 0) > workspace.peek().executed) recordRun();
}

slices.port1.onmessage = (): void => {
  slicePending = false;
  slice();
};

/** Shows the machine as it is now, without stopping a run. */
function redraw(): void {
  const loaded = current.peek();
  if (loaded) current.value = { ...loaded, state: loaded.runner.state() };
  redrawnAt = performance.now();
}
