import { computed } from "@preact/signals";
import type { JSX } from "preact";
import { upToDate } from "../../model/session/session";
import { Pane } from "../../ui/panes/Pane";
import type { LineMark } from "../source/editor";
import { ProgramEditor } from "../source/ProgramEditor";
import { SourceNote, SourceTools } from "../source/SourceTools";
import { choose, detail, diagnostics, focus, focusInSource, point, scrollsToFocus } from "./state";

export function SourcePane(): JSX.Element {
  return (
    <Pane title="Source" kind="source" note={<SourceNote />} actions={<SourceTools />}>
      <ProgramEditor
        problems={diagnostics.value}
        lines={lines.value}
        onPoint={(offset) => point(focusInSource(offset))}
        onCursor={(offset) => choose(focusInSource(offset))}
      />
    </Pane>
  );
}

const lines = computed((): LineMark[] => {
  if (!detail.value || !upToDate.value || focus.value?.within === "source") return [];
  const { line, calls } = detail.value;
  return [
    ...[...new Set(calls)].map((call): LineMark => ({ line: call, kind: "caller" })),
    { line, kind: scrollsToFocus("source") ? "current" : "related" },
  ];
});
