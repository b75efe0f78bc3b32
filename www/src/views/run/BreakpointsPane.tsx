import { X } from "lucide-preact";
import type { JSX } from "preact";
import { useId, useMemo, useState } from "preact/hooks";
import { addWatchpoint, type Loaded, stopReports, stops } from "../../model/machine/machine";
import { placeNamed } from "../../model/machine/selection";
import type { Stop } from "../../model/machine/stops";
import { source } from "../../model/workspace/workspace";
import { Button } from "../../ui/Button";
import { classes } from "../../ui/classes";
import { Empty } from "../../ui/Empty";
import { Pane } from "../../ui/panes/Pane";
import { counted } from "../../ui/words";
import type { StopPlace, StopReport } from "../../wasm/macrolab_web.js";
import "./stops.css";

export function BreakpointsPane(loaded: Loaded): JSX.Element {
  const { state } = loaded;
  const lines = useMemo(() => source.value.split("\n"), [source.value]);
  // A program that does not load has no instructions or labels to judge them by.
  const reports = state.status === "unrunnable" ? [] : stopReports.value;
  return (
    <Pane title="Breakpoints">
      {stops.value.length === 0 && (
        <Empty>
          Click beside a line of the source or of the expanded output to stop there. A line of a
          macro's body stops in every expansion.
        </Empty>
      )}
      <ul class="stops">
        {stops.value.map((stop, index) => (
          <StopRow
            key={index}
            stop={stop}
            report={reports[index]}
            statement={lines[(lineOf(stop.at) ?? 0) - 1]}
            isHit={state.stoppedBy === index}
          />
        ))}
      </ul>
      <WatchForm {...loaded} />
    </Pane>
  );
}

interface RowProps {
  stop: Stop;
  report: StopReport | undefined;
  statement: string | undefined;
  isHit: boolean;
}

function StopRow({ stop, report, statement, isHit }: RowProps): JSX.Element {
  const name = nameOf(stop.at, report);
  const id = useId();
  const problem = [report?.targetProblem, report?.conditionProblem].filter(Boolean).join(" ");
  const instructions = report?.instructions ?? 0;
  return (
    <li class={classes(isHit && "current")} aria-current={isHit || undefined}>
      <span class="stop-name" title={name}>
        <b>{name}</b> <code>{statement}</code>
        {instructions > 1 && <span class="faint"> · {counted(instructions, "place")}</span>}
      </span>
      <input
        class="code"
        aria-label={`Condition for ${name}`}
        aria-invalid={report?.conditionProblem != null}
        aria-describedby={problem ? id : undefined}
        placeholder="Condition, as A > 5"
        autocomplete="off"
        spellcheck={false}
        value={stop.condition}
        onInput={({ currentTarget }) => stop.setCondition(currentTarget.value)}
      />
      <Button label={`Remove ${name}`} icon={X} iconOnly variant="quiet" onClick={stop.remove} />
      <p id={id} aria-live="polite">
        {problem}
      </p>
    </li>
  );
}

function WatchForm({ runner, state }: Loaded): JSX.Element {
  const [draft, setDraft] = useState("");
  return (
    <form
      class="stop-form"
      onSubmit={(event) => {
        event.preventDefault();
        if (draft.trim() !== "") addWatchpoint(placeNamed(runner, state, draft.trim()));
        setDraft("");
      }}
    >
      <input
        class="code"
        aria-label="Register, label or address to watch"
        placeholder="Register, label or address"
        autocomplete="off"
        spellcheck={false}
        value={draft}
        onInput={({ currentTarget }) => setDraft(currentTarget.value)}
      />
      <Button label="Watch" type="submit" hint="Stop after each instruction that writes it" />
    </form>
  );
}

function lineOf(at: StopPlace): number | undefined {
  if ("data" in at || "register" in at) return undefined;
  return "line" in at ? at.line : at.instruction.lines[0];
}

function nameOf(at: StopPlace, report: StopReport | undefined): string {
  if ("register" in at) return `Writes to register ${at.register}`;
  if ("data" in at) return `Stores into ${report?.watched ?? at.data}`;
  if ("line" in at) return `Line ${at.line}`;
  const { lines, twins } = at.instruction;
  const call = lines.length > 1 ? ` from ${lines.slice(1).join(" from ")}` : " as expanded";
  return `Line ${lines[0]}${call}${twins > 0 ? `, copy ${twins + 1}` : ""}`;
}
