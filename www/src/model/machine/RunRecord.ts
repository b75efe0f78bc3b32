import type { Runner } from "../../wasm/macrolab_web.js";
import type { WorkspaceModel } from "../workspace/createWorkspace";
import type { RunChange, Workspace } from "../workspace/fields";
import { parseBytes } from "./bytes";

/** All that it takes, besides the changes from outside, to bring a run back to a moment. */
export type RunPoint = Pick<Workspace, "executed" | "waitingIn">;

/** What the workspace holds of a run, and how a machine is given it. */
export class RunRecord {
  private readonly workspace: WorkspaceModel;
  /** For each list of changes, the fingerprint of the loaded program that they were made in. */
  private readonly madeIn = new WeakMap<readonly RunChange[], bigint>();

  constructor(workspace: WorkspaceModel) {
    this.workspace = workspace;
  }

  /** The changes that a new machine is to make. Dropped ones hold again if it has the same bytes. */
  changesFor(runner: Runner): readonly RunChange[] {
    const earlier = this.workspace.dropped.peek()?.runChanges;
    if (earlier && this.madeIn.get(earlier) === runner.fingerprint())
      this.workspace.update({ runChanges: earlier });
    return this.noteOrigin(runner);
  }

  /** Sets up a machine that is at its start, to make these changes as it comes to them. */
  prepare(runner: Runner, changes: readonly RunChange[]): void {
    const { deviceInput, openInput, latencies, disk } = this.workspace.record.peek();
    if (disk) runner.attachDisk(Number.parseInt(disk, 16));
    for (const [name, text] of Object.entries(deviceInput)) {
      runner.feed(Number.parseInt(name, 16), parseBytes(text).bytes, !openInput.includes(name));
    }
    for (const [name, instructions] of Object.entries(latencies)) {
      const device = Number.parseInt(name, 16);
      // One that was chosen during the run does not hold from its start.
      const isPlanned = changes.some(
        ({ set }) => "latency" in set && set.latency.device === device,
      );
      if (!isPlanned) runner.setLatency(device, instructions);
    }
    runner.planChanges({ list: [...changes] });
  }

  save(runner: Runner, point: RunPoint): void {
    const old = this.workspace.record.peek();
    const { list } = runner.runChanges();
    const isSame = JSON.stringify(list) === JSON.stringify(old.runChanges);
    if (!isSame) this.workspace.update({ ...point, runChanges: list });
    else if (point.executed !== old.executed || point.waitingIn !== old.waitingIn)
      this.workspace.update(point);
    this.noteOrigin(runner);
  }

  private noteOrigin(runner: Runner): readonly RunChange[] {
    const { runChanges } = this.workspace.record.peek();
    if (runChanges.length > 0 && !this.madeIn.has(runChanges))
      this.madeIn.set(runChanges, runner.fingerprint());
    return runChanges;
  }
}
