import type { Diagnostic } from "../../wasm/macrolab_web.js";

type Call = Diagnostic["calls"][number];

/** The calls above a problem. Those of a recursion, alike and in a row, are folded into the first. */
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
