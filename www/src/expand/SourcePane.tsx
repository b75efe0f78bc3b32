import { computed } from "@preact/signals";
import type { JSX } from "preact";
import type { LineMark, RangeMark } from "../editor";
import { diagnostics, session, step, upToDate } from "../state/session";
import { Pane } from "../ui/Pane";
import { ProgramEditor } from "../ui/ProgramEditor";
import { moment, point, pointed, relatives } from "./state";

export function SourcePane(): JSX.Element {
  return (
    <Pane title="Source" note="type or paste here">
      <ProgramEditor
        problems={diagnostics.value}
        lines={lines.value}
        ranges={ranges.value}
        onPoint={pointAt}
        onCursor={pointAt}
      />
    </Pane>
  );
}

function pointAt(offset: number | undefined): void {
  point(offset !== undefined && upToDate.peek() ? { kind: "source", offset } : undefined, "source");
}

/** In a long program, only this many lines either side of the current one are marked. */
const MARKED_LINES = 500;

const marks = computed(() => {
  const here = moment.value?.sourceLine ?? 1;
  const [first, last] = [Math.max(1, here - MARKED_LINES), here + MARKED_LINES];
  return upToDate.value ? session.value?.sourceMarks(step.value, first, last) : undefined;
});

const related = computed(() => (upToDate.value ? (relatives.value?.source ?? []) : []));

const lines = computed((): LineMark[] => {
  if (!marks.value) return [];
  const current = moment.value?.sourceLine;
  const found = marks.value.lines.map(
    ({ line, calling, skipped, note }): LineMark => ({
      line,
      ...(calling && { kind: "caller" }),
      ...(skipped && { kind: "skipped" }),
      ...(note && { note }),
    }),
  );
  // The line under the cursor needs no lighting, and is calmer to type on without it.
  const lit = pointed.value?.within === "source" ? [] : related.value;
  return [
    ...found,
    ...lit.map(({ line }): LineMark => ({ line, kind: "related" })),
    ...(current ? [{ line: current, kind: "current" as const }] : []),
  ];
});

const ranges = computed((): RangeMark[] => [
  ...(marks.value?.arguments ?? []).map(({ range, slot }) => ({ ...range, slot })),
  ...related.value.map((range) => ({ ...range, related: true })),
]);
