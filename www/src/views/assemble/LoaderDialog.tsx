import { ClipboardPaste, FolderOpen, Trash2 } from "lucide-preact";
import type { JSX } from "preact";
import { useRef, useState } from "preact/hooks";
import { readFile } from "../../engine/readFile";
import { parseAddress } from "../../model/assembly/address";
import { loadAddress, objectFiles, update, type Workspace } from "../../model/workspace/workspace";
import { Button } from "../../ui/Button";
import { Dialog } from "../../ui/Dialog";
import { counted } from "../../ui/words";
import { FileProblems } from "./FileProblems";
import { fileProblems } from "./state";
import "./loader.css";

type ObjectFile = Workspace["objectFiles"][number];

/** Room for records that fill the whole memory. */
const LARGEST_MEBIBYTES = 4;

export function LoaderButton(): JSX.Element {
  const [isOpen, setOpen] = useState(false);
  const count = objectFiles.value.length;
  const address = parseAddress(loadAddress.value)?.toString(16).toUpperCase();
  const chosen = [count > 0 && `with ${counted(count, "file")}`, address && `at ${address}`];
  return (
    <>
      <span class="faint">{chosen.filter(Boolean).join(", ")}</span>
      <Button
        label="Loader…"
        hint="Choose a load address, and link object files"
        onClick={() => setOpen(true)}
      />
      {isOpen && (
        <Dialog title="Loader" onClose={() => setOpen(false)}>
          <div class="loader">
            <AddressField />
            <p class="faint">
              Object files are linked after the program, in this order. With an empty source they
              run alone.
            </p>
            {objectFiles.value.map((file, index) => (
              <FileField key={index} file={file} index={index} />
            ))}
            <AddFiles />
          </div>
        </Dialog>
      )}
    </>
  );
}

function AddressField(): JSX.Element {
  const text = loadAddress.value;
  const isWrong = text.trim() !== "" && parseAddress(text) === undefined;
  return (
    <div class="loader-row">
      <label>
        Load address
        <input
          class="code"
          size={8}
          value={text}
          spellcheck={false}
          aria-invalid={isWrong}
          onInput={(event) => update({ loadAddress: event.currentTarget.value })}
        />
      </label>
      <span role="status" class={isWrong ? "listing-error" : "faint"}>
        {isWrong
          ? "Write a hexadecimal address from 0 to FFFFF. Until then START decides."
          : "In hexadecimal. Leave it empty to load where START says."}
      </span>
    </div>
  );
}

function FileField({ file, index }: { file: ObjectFile; index: number }): JSX.Element {
  const replace = (...next: ObjectFile[]): void => {
    const files = objectFiles.peek().flatMap((other, at) => (at === index ? next : [other]));
    update({ objectFiles: files });
  };
  return (
    <fieldset>
      <legend class="loader-row">
        <b>{file.name}</b>
        <Button
          label={`Remove ${file.name}`}
          icon={Trash2}
          iconOnly
          variant="quiet"
          onClick={() => replace()}
        />
      </legend>
      <textarea
        class="code"
        aria-label={file.name}
        placeholder="Paste the H, D, R, T, M and E records here."
        spellcheck={false}
        value={file.text}
        onInput={(event) => replace({ ...file, text: event.currentTarget.value })}
      />
      <FileProblems problems={fileProblems.value.filter((problem) => problem.file === index)} />
    </fieldset>
  );
}

function AddFiles(): JSX.Element {
  const picker = useRef<HTMLInputElement>(null);
  const [refusal, setRefusal] = useState("");

  async function open(input: HTMLInputElement): Promise<void> {
    const files = [...(input.files ?? [])];
    input.value = "";
    setRefusal("");
    for (const file of files) {
      if (file.size > LARGEST_MEBIBYTES * 2 ** 20) {
        setRefusal(`${file.name} is over ${LARGEST_MEBIBYTES} MiB, too large for an object file.`);
        continue;
      }
      const read = await readFile(file);
      if (read.refusal) setRefusal(read.refusal);
      else add({ name: file.name, text: read.text });
    }
  }

  function addEmpty(): void {
    let number = 1;
    while (objectFiles.peek().some(({ name }) => name === `pasted ${number}`)) number += 1;
    add({ name: `pasted ${number}`, text: "" });
  }

  return (
    <div class="loader-row">
      <Button label="Open object files" icon={FolderOpen} onClick={() => picker.current?.click()} />
      <Button label="Paste one" icon={ClipboardPaste} onClick={addEmpty} />
      <input
        ref={picker}
        type="file"
        multiple
        hidden
        onChange={(event) => open(event.currentTarget)}
      />
      <span role="alert" class="listing-error">
        {refusal}
      </span>
    </div>
  );
}

function add(file: ObjectFile): void {
  update({ objectFiles: [...objectFiles.peek(), file] });
}
