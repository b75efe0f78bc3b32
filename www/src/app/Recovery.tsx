import { TriangleAlert } from "lucide-preact";
import type { JSX } from "preact";
import { tryAgain } from "../model/programs/recovery";
import { type HoldReason, held } from "../model/session/session";
import { Button } from "../ui/Button";
import "./recovery.css";

const PAUSED = "Your text is kept, and expansion is paused so that you can change it.";

const WORDS: Record<HoldReason, readonly [what: string, advice: string, button: string]> = {
  trapped: ["MacroLab failed on this program and has restarted.", PAUSED, "Expand again"],
  died: ["MacroLab was cut off last time while working on a program.", PAUSED, "Expand again"],
  broken: ["MacroLab has failed.", "Copy your text to be safe, then restart.", "Restart"],
};

/** Says why the program is not being expanded. */
export function Recovery(): JSX.Element | null {
  if (!held.value) return null;
  const [what, advice, button] = WORDS[held.value];
  return (
    <div class="recovery" role="alert">
      <TriangleAlert aria-hidden="true" />
      <p>
        <strong>{what}</strong> {advice}
      </p>
      <Button label={button} variant="primary" onClick={tryAgain} />
    </div>
  );
}
