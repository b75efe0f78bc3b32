import type { Runner } from "../../wasm/macrolab_web.js";
import type { WorkspaceModel } from "../workspace/createWorkspace";
import { hex, parseBytes } from "./bytes";
import type { Loader } from "./createLoader";

/** What the user does to a run from outside. The workspace keeps it all, for a replay. */
export interface Changes {
  /** Adds text with escapes to a device's input, and goes on if the machine was waiting for it. */
  giveInput(device: number, text: string, ended: boolean): void;
  /** What was read cannot be taken back, so the run starts again, with its changes still to come. */
  clearInput(device: number): void;
  setLatency(device: number, instructions: number): void;
  pressKey(code: number): void;
  /** Returns what is wrong with the value, if it is not taken. One that is taken pauses a run. */
  setValue: Runner["setValue"];
  /** Replays the run without this one of its values. */
  undoChange(index: number): void;
  /** Takes the run back to its start, without its values and keys. */
  reset(): void;
}

export function createChanges(
  { record, update, forgetDropped }: WorkspaceModel,
  { current, restart }: Loader,
): Changes {
  return {
    giveInput(device, text, ended) {
      const run = current.peek();
      const name = hex(device, 2);
      const { deviceInput, openInput } = record.peek();
      const others = openInput.filter((other) => other !== name);
      update({
        deviceInput: { ...deviceInput, [name]: (deviceInput[name] ?? "") + text },
        openInput: ended ? others : [...others, name],
      });
      run?.runner.feed(device, parseBytes(text).bytes, ended);
      if (run?.driver.state.peek().waitingFor === device) run.driver.goOn();
    },
    clearInput(device) {
      const { [hex(device, 2)]: _, ...deviceInput } = record.peek().deviceInput;
      update({ deviceInput });
      restart(current.peek()?.runner.runChanges().list ?? []);
    },
    setLatency(device, instructions) {
      update({ latencies: { ...record.peek().latencies, [hex(device, 2)]: instructions } });
      const run = current.peek();
      run?.runner.setLatency(device, instructions);
      run?.driver.showChange();
    },
    pressKey(code) {
      const run = current.peek();
      // A key pressed during a replay would change the past.
      if (!run || run.driver.replayingTo.peek() !== undefined) return;
      run.runner.pressKey(code);
      run.driver.showChange();
    },
    setValue(...value) {
      const run = current.peek();
      const refusal = run?.runner.setValue(...value);
      if (refusal !== undefined) return refusal;
      run?.driver.showChange();
      run?.driver.pauseUnlessWaiting();
      return undefined;
    },
    undoChange: (index) => current.peek()?.driver.act((runner) => runner.undoChange(index)),
    reset() {
      forgetDropped();
      restart([]);
    },
  };
}
