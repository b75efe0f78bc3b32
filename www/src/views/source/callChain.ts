import type { Diagnostic } from "../../wasm/macrolab_web.js";

type Call = Diagnostic["calls"][number];

/**
 * Shortens the calls above a problem. Three calls in a row of one macro from one line, as in a
 * recursion, become the first with `folded: 2`.
 */
export function foldRepeats(calls: readonly Call[]): Call[] {
  const chain: Call[] = [];
  for (const call of calls) {
    const last = chain.at(-1);
    const isAlike = last?.name === call.name && last.range.line === call.range.line;
    if (last && isAlike) last.folded += 1 + call.folded;
    else chain.push({ ...call });
  }
  return chain;
}
