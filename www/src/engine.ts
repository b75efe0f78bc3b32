// The one place that loads the engine and notices when it breaks. The page starts with a small
// module that can only expand, and changes to the whole engine when something needs that.

import init, { Session } from "./wasm/macrolab_starter.js";

/** The class of the best module that has been loaded. Handles cannot pass between the two. */
export let BestSession = Session;

let whole: Promise<void> | undefined;

export function loadWholeEngine(): Promise<void> {
  whole ??= import("./wasm/macrolab_web.js")
    .then(async (engine) => {
      await engine.default();
      BestSession = engine.Session;
    })
    .catch((error: unknown) => {
      whole = undefined;
      throw error;
    });
  return whole;
}

/** After `onTrap` the module's memory is in doubt, and nothing more should be asked of it. */
export async function loadStarter(onTrap: () => void): Promise<void> {
  await init();
  // Unlike a listener, `onerror` also hears what CodeMirror catches.
  window.onerror = (_message, _file, _line, _column, error) => {
    if (isTrap(error)) onTrap();
  };
  addEventListener("unhandledrejection", ({ reason }) => {
    if (isTrap(reason)) onTrap();
  });
}

/** A panic or a lack of memory is a `RuntimeError`. An overflow of the stack is told by its place. */
function isTrap(error: unknown): boolean {
  if (error instanceof WebAssembly.RuntimeError) return true;
  const overflow = error instanceof Error && /^(Range|Internal)Error$/.test(error.name);
  return overflow && /wasm-function/.test(error.stack ?? "");
}
