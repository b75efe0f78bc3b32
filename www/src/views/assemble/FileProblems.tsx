import type { JSX } from "preact";
import { objectFiles } from "../../model/workspace/workspace";
import { Pane } from "../../ui/panes/Pane";
import type { FileProblem } from "../../wasm/macrolab_web.js";
import "./fileProblems.css";

interface Props {
  problems: readonly FileProblem[];
}

/** What is wrong in the object files, which have no editor to mark it in. Absent if nothing is. */
export function FileProblemsPane({ problems }: Props): JSX.Element | null {
  if (problems.length === 0) return null;
  return (
    <Pane title="Object files" id="files" class="problems" style={{ "--rows": "3" }}>
      <div class="file-problems-page">
        <FileProblems problems={problems} />
      </div>
    </Pane>
  );
}

export function FileProblems({ problems }: Props): JSX.Element {
  return (
    <div role="status">
      {problems.map(({ file, line, fatal, message, hint }) => (
        <p key={`${file} ${line} ${message}`}>
          <span class={fatal ? "file-problem-fatal" : undefined}>
            {fatal ? "Error" : "Warning"} in {objectFiles.value[file]?.name}, line {line}: {message}
          </span>{" "}
          <span class="faint">{hint}</span>
        </p>
      ))}
    </div>
  );
}
