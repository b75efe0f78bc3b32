import type { JSX } from "preact";
import { choices, notationInUse } from "../model/session/choices";
import { diagnostics } from "../model/session/session";
import { update } from "../model/workspace/workspace";
import { Button } from "../ui/Button";
import { Pane } from "../ui/panes/Pane";
import { ProgramEditor } from "../views/source/ProgramEditor";
import { SourceNote, SourceTools } from "../views/source/SourceTools";
import { openFirstExample } from "./Examples";
import { shownView, VIEWS } from "./views";

/** Stands in for a view that the notation does not reach, and says why and what to do. */
export function OutOfReach(): JSX.Element | null {
  const [view, notation] = [shownView.value, notationInUse.value];
  if (!view || !notation) return null;
  const furthest = VIEWS.findLast(({ assemblers }) => assemblers.includes(notation.assembler));
  const runnable = choices.value.notations.find(({ assembler }) => assembler === "sic");
  return (
    <div class="panes out-of-reach">
      <Pane title="Source" note={<SourceNote />} actions={<SourceTools />}>
        <ProgramEditor problems={diagnostics.value} lines={[]} />
      </Pane>
      <Pane title={`Nothing to ${view.label.toLowerCase()}`}>
        <div class="out-of-reach-advice">
          <p>{notation.limit}</p>
          {furthest && (
            <Button
              label={`Go to ${furthest.label}`}
              variant="primary"
              onClick={() => update({ view: furthest.id })}
            />
          )}
          {runnable && (
            <>
              <p>
                To {view.label.toLowerCase()} a program, write it for SIC/XE in {runnable.title}{" "}
                notation.
              </p>
              <Button label="Open a SIC/XE example" onClick={openFirstExample} />
              <Button
                label={`Read this program as ${runnable.title}`}
                onClick={() => update({ notation: runnable.id })}
              />
            </>
          )}
        </div>
      </Pane>
    </div>
  );
}
