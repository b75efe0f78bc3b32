// What the workspace holds of a run, and how a machine is given it.

import type { Runner } from "../../wasm/macrolab_web.js";
import { dropped, type RunChange, update, type Workspace, workspace } from "../workspace/workspace";
import { parseBytes } from "./bytes";

/** For each list of changes, the fingerprint of the loaded program that they were made in. */
const madeIn = new WeakMap<readonly RunChange[], bigint>();

/** The changes that a new machine is to make. Dropped ones hold again if it has the same bytes. */
export function changesFor(runner: Runner): readonly RunChange[] {
  const earlier = dropped.peek()?.runChanges;
  if (earlier && madeIn.get(earlier) === runner.fingerprint()) update({ runChanges: earlier });
  return noteOrigin(runner);
}

/** Sets up a machine that is at its start, to make these changes as it comes to them. */
export function prepare(runner: Runner, changes: readonly RunChange[]): void {
  const { deviceInput, openInput, latencies, disk } = workspace.peek();
  if (disk) runner.attachDisk(Number.parseInt(disk, 16));
  for (const [name, text] of Object.entries(deviceInput)) {
    runner.feed(Number.parseInt(name, 16), parseBytes(text).bytes, !openInput.includes(name));
  }
  for (const [name, instructions] of Object.entries(latencies)) {
    const device = Number.parseInt(name, 16);
    // One that was chosen during the run does not hold from its start.
    const isPlanned = changes.some(({ set }) => "latency" in set && set.latency.device === device);
    if (!isPlanned) runner.setLatency(device, instructions);
  }
  runner.planChanges({ list: [...changes] });
}

/** Notes all that it takes to bring the machine back to this moment. */
export function record(runner: Runner, executed: number, waitingIn: Workspace["waitingIn"]): void {
  const old = workspace.peek();
  const { list } = runner.runChanges();
  const isSame = JSON.stringify(list) === JSON.stringify(old.runChanges);
  if (!isSame) update({ executed, waitingIn, runChanges: list });
  else if (executed !== old.executed || waitingIn !== old.waitingIn)
    update({ executed, waitingIn });
  noteOrigin(runner);
}

function noteOrigin(runner: Runner): readonly RunChange[] {
  const { runChanges } = workspace.peek();
  if (runChanges.length > 0 && !madeIn.has(runChanges))
    madeIn.set(runChanges, runner.fingerprint());
  return runChanges;
}
