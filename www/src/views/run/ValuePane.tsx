import { Eye, Undo2, X } from "lucide-preact";
import type { JSX, TargetedFocusEvent } from "preact";
import { useLayoutEffect, useState } from "preact/hooks";
import { hex } from "../../model/machine/bytes";
import {
  addWatchpoint,
  issue,
  isWatched,
  type Loaded,
  moved,
  removeWatchpoint,
  running,
  setValue,
  underWay,
} from "../../model/machine/machine";
import { type Place, select, selected, setFormat, valueAt } from "../../model/machine/selection";
import { Button } from "../../ui/Button";
import { Choice } from "../../ui/Choice";
import { Pane } from "../../ui/panes/Pane";
import { counted, formatNumber } from "../../ui/words";
import { Inquiry, type NamedValue, type ValueFormat } from "../../wasm/macrolab_web.js";
import { LineLink, withinCall } from "./links";
import { useInquiry } from "./useInquiry";
import "./inspect.css";

type Props = Loaded & { place: Place; value: NamedValue };

const FORMATS: readonly { value: ValueFormat; label: string }[] = [
  { value: "hexadecimal", label: "Hex" },
  { value: "decimal", label: "Decimal" },
  { value: "characters", label: "Characters" },
  { value: "float", label: "Float" },
];

/** The chosen register, variable or byte: its value, a way to change it, and who wrote it. */
export function ValuePane(loaded: Loaded): JSX.Element | null {
  const place = selected.value;
  const value = place && valueAt(loaded.runner, place);
  if (!place || !value || loaded.state.status === "unrunnable") return null;
  const { address, size, format } = value;
  const where = address == null ? "register" : `${counted(size, "byte")} at ${hex(address, 5)}`;
  return (
    <Pane
      title="Value"
      id="value"
      class="inspect-value"
      note={
        <>
          <b class="code">{place.name}</b> {where}
        </>
      }
      actions={
        <>
          <Button
            label="Watch it"
            icon={Eye}
            iconOnly
            variant="quiet"
            hint="Stop after each instruction that writes it"
            aria-pressed={isWatched(place)}
            onClick={() => (isWatched(place) ? removeWatchpoint : addWatchpoint)(place)}
          />
          <Button
            label="Close"
            icon={X}
            iconOnly
            variant="quiet"
            onClick={() => select(undefined)}
          />
        </>
      }
    >
      <Choice
        label={`Show ${place.name} as`}
        options={FORMATS.filter((option) => option.value !== "float" || size % 6 === 0)}
        value={format}
        onChange={(chosen) => setFormat(place, chosen)}
      />
      <ValueForm {...loaded} place={place} value={value} />
      <Writer {...loaded} place={place} value={value} />
    </Pane>
  );
}

/** Text that was not entered must not pass for the value, so it goes when the user turns away. */
function ValueForm({ place, value }: Props): JSX.Element {
  const [draft, setDraft] = useState<string>();
  const [problem, setProblem] = useState<string>();
  const forget = (): void => {
    setDraft(undefined);
    setProblem(undefined);
  };
  useLayoutEffect(forget, [place, value.format]);
  useLayoutEffect(() => {
    if (!underWay.peek()) forget();
  }, [moved.value]);

  function leave({
    currentTarget: form,
    relatedTarget,
  }: TargetedFocusEvent<HTMLFormElement>): void {
    // Turning to another window leaves the focus where it was.
    if (!form.contains(relatedTarget as Node | null) && !form.contains(document.activeElement))
      forget();
  }

  function submit(event: Event): void {
    event.preventDefault();
    if (draft === undefined) return;
    const refusal = setValue(place.name, place.isRegister, value.format, draft);
    if (refusal === undefined) forget();
    else setProblem(refusal);
  }

  return (
    <form onSubmit={submit} onFocusOut={leave}>
      <input
        class="code"
        aria-label={`Value of ${place.name}`}
        aria-invalid={problem !== undefined}
        autocomplete="off"
        autocapitalize="off"
        spellcheck={false}
        value={draft ?? value.text}
        onInput={({ currentTarget }) => setDraft(currentTarget.value)}
        onKeyDown={(event) => {
          if (event.key !== "Escape") return;
          event.preventDefault();
          forget();
        }}
      />
      <Button
        label="Set"
        type="submit"
        disabled={draft === undefined}
        // Safari gives a button no focus, so a click would count as leaving the form.
        onMouseDown={(event) => event.preventDefault()}
      />
      {value.bytes.length < value.size && (
        <p class="faint">The first {value.bytes.length} bytes. Memory shows them all.</p>
      )}
      {problem && <p role="alert">{problem}</p>}
    </form>
  );
}

function Writer({ runner, state, place, value }: Props): JSX.Element {
  const ask = () => Inquiry.lastWriter(runner, place.name, place.isRegister);
  const answer = useInquiry(runner, ask, [place, moved.value]);
  const [writer, outside] = [answer?.rows[0], answer?.outside];
  const step = (writer ?? outside)?.step;

  function story(): JSX.Element | string {
    if (!answer) return running.value ? "Pause to see what last wrote it." : "Searching…";
    if (writer) {
      return (
        <>
          Last written by <code>{writer.statement}</code> on <LineLink place={writer.source} />
          {withinCall(writer)}, as instruction&nbsp;{formatNumber(writer.step + 1)}.
        </>
      );
    }
    if (outside) {
      const how = outside.isKey ? "a key" : "hand";
      return `Set by ${how} after ${counted(outside.step, "instruction")}.`;
    }
    const isCounter = value.address == null && place.name === "PC";
    return isCounter ? "No jump has written it yet." : "No instruction has written it yet.";
  }

  return (
    <div class="inspect-writer">
      <p>{story()}</p>
      <Button
        label="Go back there"
        icon={Undo2}
        hint="Go back to the moment of that write"
        disabled={step === undefined || step === state.steps}
        onClick={() => step !== undefined && issue({ goTo: step })}
      />
    </div>
  );
}
