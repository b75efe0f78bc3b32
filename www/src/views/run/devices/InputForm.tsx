import type { JSX } from "preact";
import { useId, useLayoutEffect, useRef, useState } from "preact/hooks";
import { completeLine, escapeBytes, hex, parseBytes, parseHex } from "../../../model/machine/bytes";
import { giveInput } from "../../../model/machine/machine";
import { Button } from "../../../ui/Button";
import { Choice } from "../../../ui/Choice";

/** Input is kept with the program, so it must stay small. */
const LARGEST_FILE_KIB = 256;
const FORMATS = [
  { value: false, label: "Text" },
  { value: true, label: "Hex" },
];

export function InputForm({ device, waiting }: { device: number; waiting: boolean }): JSX.Element {
  const [draft, setDraft] = useState("");
  const [asHex, setAsHex] = useState(false);
  const [problem, setProblem] = useState<string>();
  const hint = useId();
  const field = useRef<HTMLInputElement>(null);
  const picker = useRef<HTMLInputElement>(null);
  useLayoutEffect(() => {
    if (waiting) field.current?.focus();
  }, [waiting]);

  function send(ended: boolean): void {
    const typed = ended ? draft : completeLine(draft);
    const { bytes, unknown } = asHex ? parseHex(draft) : parseBytes(typed);
    if (unknown !== undefined) {
      setProblem(
        asHex
          ? `${unknown} is not bytes. Write two hexadecimal digits for each, as in 48 0A.`
          : `${unknown} is not an escape. Use \\0 \\n \\r \\t \\xHH, or \\\\ for a backslash.`,
      );
      return;
    }
    setProblem(undefined);
    setDraft("");
    giveInput(device, asHex ? escapeBytes(bytes) : typed, ended);
  }

  async function sendFile(file: File): Promise<void> {
    if (file.size > LARGEST_FILE_KIB * 1024) {
      setProblem(`${file.name} is over ${LARGEST_FILE_KIB} KiB. The command line takes any size.`);
      return;
    }
    giveInput(device, escapeBytes(new Uint8Array(await file.arrayBuffer())), true);
  }

  /** The field would turn them into blanks. */
  function keepLineBreaks(event: ClipboardEvent): void {
    const text = event.clipboardData?.getData("text/plain") ?? "";
    const input = field.current;
    if (!input || asHex || !text.includes("\n")) return;
    event.preventDefault();
    const [from, to] = [input.selectionStart ?? 0, input.selectionEnd ?? 0];
    input.setRangeText(text.replace(/\r?\n/g, "\\n"), from, to, "end");
    setDraft(input.value);
  }

  return (
    <form
      class="run-prompt"
      onSubmit={(event) => {
        event.preventDefault();
        send(false);
      }}
    >
      <input
        ref={field}
        class="code"
        aria-label={`Input for device ${hex(device, 2)}`}
        aria-invalid={problem !== undefined}
        placeholder={asHex ? "48 69 0A" : "text, \\0, \\x1B"}
        aria-describedby={hint}
        autocomplete="off"
        autocapitalize="off"
        spellcheck={false}
        value={draft}
        onInput={({ currentTarget }) => setDraft(currentTarget.value)}
        onPaste={keepLineBreaks}
      />
      <Button label="Send" type="submit" hint="Send this line (Enter)" />
      <Button
        label="End input"
        hint="Send this text. After it, every read gives 0."
        onClick={() => send(true)}
      />
      <p id={hint} class="faint" hidden={asHex}>
        Enter adds a new line. For a record that ends in a zero byte, as the textbook's COPY reads
        them, type <code>ONE\0</code>.
      </p>
      <div class="input-ways">
        <Choice label="Type the input as" options={FORMATS} value={asHex} onChange={setAsHex} />
        <Button
          label="Open a file"
          variant="quiet"
          hint="Send a file's bytes, and end the input"
          onClick={() => picker.current?.click()}
        />
        <input
          ref={picker}
          type="file"
          hidden
          onChange={({ currentTarget }) => {
            const file = currentTarget.files?.[0];
            if (file) sendFile(file).catch(() => setProblem(`${file.name} could not be read.`));
            currentTarget.value = "";
          }}
        />
      </div>
      {problem !== undefined && <p role="alert">{problem}</p>}
    </form>
  );
}
