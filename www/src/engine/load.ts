// The one place that loads the engine and notices when it breaks.

import { type ReadonlySignal, signal } from "@preact/signals";
import init from "../wasm/macrolab_web.js";

const trapped = signal(false);

/** After a trap the module's memory is in doubt, and nothing more should be asked of it. */
export const hasTrapped: ReadonlySignal<boolean> = trapped;

/** `onTrap` is called once, at the first trap. */
export async function loadEngine(onTrap: () => void): Promise<void> {
  await init();
  const notice = (error: unknown): void => {
    if (!isTrap(error) || trapped.peek()) return;
    trapped.value = true;
    onTrap();
  };
  // Unlike a listener, `onerror` also hears what CodeMirror catches.
  window.onerror = (_message, _file, _line, _column, error) => notice(error);
  addEventListener("unhandledrejection", ({ reason }) => notice(reason));
}

/** A panic or a lack of memory is a `RuntimeError`. An overflow of the stack is told by its place. */
function isTrap(error: unknown): boolean {
  if (error instanceof WebAssembly.RuntimeError) return true;
  const overflow = error instanceof Error && /^(Range|Internal)Error$/.test(error.name);
  return overflow && /wasm-function/.test(error.stack ?? "");
}
