import { Undo2 } from "lucide-preact";
import type { JSX } from "preact";
import { type Example, examples } from "../examples";
import { restoreSetAside, setAside } from "../state/keep";
import { open } from "../state/session";
import { BLANK, workspace } from "../state/workspace";
import { Button } from "../ui/Button";
import { Menu } from "../ui/Menu";

const OPENING_EXAMPLE = "nested-calls";

export function Examples(): JSX.Element {
  const items = examples.map((example) => ({
    group: example.group,
    label: example.title,
    detail: example.summary,
    run: () => openExample(example),
  }));
  return (
    <>
      <Menu label="Examples" items={items} />
      {setAside.value.length > 0 && (
        <Button label="Back to my program" icon={Undo2} onClick={restoreSetAside} />
      )}
    </>
  );
}

export function openFirstExample(): void {
  const example = examples.find(({ id }) => id === OPENING_EXAMPLE);
  if (example) openExample(example);
}

function openExample(example: Example): void {
  const { source, deviceInput, disk, openDevice, style: book } = example;
  const algorithm = example.algorithm || BLANK.algorithm;
  const old = workspace.peek();
  const isOwn = old.source.trim() !== "" && !examples.some((known) => known.source === old.source);
  if (isOwn || old.objectFiles.length > 0) setAside.value = [...setAside.peek(), old];
  const { view, stride, variants } = old;
  open(
    { ...BLANK, view, stride, variants, source, deviceInput, disk, openDevice, algorithm, book },
    "opening step",
  );
}
