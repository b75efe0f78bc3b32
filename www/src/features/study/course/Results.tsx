import type { JSX } from "preact";
import { counted } from "../../../ui/words";
import type { CheckResult } from "../../../wasm/macrolab_web.js";
import { Verdict } from "../parts/Verdict";

interface ResultsProps {
  results: readonly CheckResult[];
  /** Whether the answer has changed since. Failures then stay up, as they are being mended. */
  isStale: boolean;
  stepThrough: (index: number) => void;
}

export function Results({ results, isStale, stepThrough }: ResultsProps): JSX.Element {
  const passed = results.filter(({ failure }) => !failure).length;
  const score = `${passed} of ${counted(results.length, "check")} passed.`;
  const isPass = passed === results.length;
  const verdict = isPass ? "Passed. Your macro does all that was asked." : `Not yet: ${score}`;
  if (isStale && isPass) return <p>Your answer has changed. Check it again.</p>;
  return (
    <>
      <p>
        {isStale ? `Your answer has changed. Before that, ${score}` : <strong>{verdict}</strong>}
      </p>
      <ul class="verdicts">
        {results.map(({ name, failure }, index) => (
          <li key={index}>
            <Verdict right={!failure} />
            <div>
              {name}
              {failure && (
                <p class="verdict-reason">
                  {failure}{" "}
                  <button type="button" class="link" onClick={() => stepThrough(index)}>
                    Step through this check
                  </button>
                </p>
              )}
            </div>
          </li>
        ))}
      </ul>
    </>
  );
}
