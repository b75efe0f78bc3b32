import { computed } from "@preact/signals";
import { cutShort, trace, upToDate } from "../../model/session/session";
import { breakpoints } from "../../model/workspace/workspace";
import type { LineMark } from "../source/editor";

/** A note for each breakpoint that the expansion never stops at, as on a comment in a body. */
export const idleBreakpoints = computed((): LineMark[] => {
  const expanded = trace.value;
  if (!expanded || !upToDate.value || cutShort.value) return [];
  const isIdle = (line: number): boolean => expanded.nextBreakpoint(0, [line], false) === undefined;
  return breakpoints.value
    .filter(isIdle)
    .map((line) => ({ line, kind: "idle", note: "never stops: not processed" }));
});
