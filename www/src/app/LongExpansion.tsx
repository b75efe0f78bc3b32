import type { JSX } from "preact";
import { expandFurther, expanding, lastStep, PAUSE_MIB, paused } from "../model/session/session";
import { Button } from "../ui/Button";
import { Notice } from "../ui/Notice";
import { counted } from "../ui/words";

/** Offers to go on with an expansion that was paused for its size. */
export function LongExpansion(): JSX.Element | null {
  if (!paused.value || expanding.value) return null;
  const steps = counted(lastStep.value, "step");
  return (
    <div class="desk-notice">
      <Notice
        label="Long expansion"
        tone="warning"
        text={`The expansion is paused after ${steps}, which fill ${PAUSE_MIB} MiB. If you did not expect so many, look for a loop or a recursion that never ends.`}
      >
        <Button label="Go on expanding" onClick={expandFurther} />
      </Notice>
    </div>
  );
}
