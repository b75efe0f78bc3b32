// The one place that loads the engine and notices when it breaks.

import init from "../wasm/macrolab_web.js";

/** After `onTrap` the module's memory is in doubt, and nothing more should be asked of it. */
export async function loadEngine(onTrap: () => void): Promise<void> {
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
