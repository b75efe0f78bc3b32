import type { JSX } from "preact";
import { issue, type Loaded, undoChange } from "../../model/machine/machine";
import { Empty } from "../../ui/Empty";
import { Pane } from "../../ui/panes/Pane";
import { counted } from "../../ui/words";
import "./inspect.css";

export function ChangesPane({ runner, state }: Loaded): JSX.Element {
  const { rows } = runner.handChanges();
  return (
    <Pane title="Changes">
      {rows.length === 0 && (
        <Empty>Choose a register or a variable to change it. Your changes appear here.</Empty>
      )}
      <ol class="inspect-list changes" aria-label="Values changed by hand">
        {rows.map(({ index, step, name, value }) => (
          <li key={index}>
            <span class="code">
              {name} = {value}
            </span>
            <span class="faint">{step > state.steps && "still to come"}</span>
            <button
              type="button"
              class="inspect-link"
              title="Go to this moment"
              onClick={() => issue({ goTo: step })}
            >
              after {counted(step, "instruction")}
            </button>
            <button
              type="button"
              class="inspect-link"
              aria-label={`Undo the change of ${name}`}
              onClick={() => undoChange(index)}
            >
              Undo
            </button>
          </li>
        ))}
      </ol>
    </Pane>
  );
}
