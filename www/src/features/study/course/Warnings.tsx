import type { JSX } from "preact";
import { useMemo } from "preact/hooks";
import { markBusy } from "../../../platform/busy";
import { counted } from "../../../ui/words";
import { reviewLesson } from "../../../wasm/macrolab_web.js";

const MOST_SHOWN = 10;

/** The mistakes in a teacher's file that did not keep it from opening. */
export function Warnings({ text }: { text: string }): JSX.Element | null {
  const { warnings } = useMemo(() => {
    markBusy();
    return reviewLesson(text);
  }, [text]);
  if (warnings.length === 0) return null;
  return (
    <div class="study-trouble lesson-warnings">
      <strong>{counted(warnings.length, "warning")} for the author of this lesson</strong>
      <ul>
        {warnings.slice(0, MOST_SHOWN).map(({ line, message }, index) => (
          <li key={index}>
            Line {line}: {message}
          </li>
        ))}
        {warnings.length > MOST_SHOWN && <li>The others are shown once these are mended.</li>}
      </ul>
    </div>
  );
}
