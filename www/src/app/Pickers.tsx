import type { JSX } from "preact";
import { choices, notationInUse } from "../model/session/choices";
import { algorithm, notation, update } from "../model/workspace/workspace";
import { Menu } from "../ui/Menu";

export function NotationPicker(): JSX.Element {
  const { notations } = choices.value;
  const chosen = notations.find(({ id }) => id === notation.value);
  const detected = notationInUse.value ? `${notationInUse.value.title} (detected)` : "Detect";
  const items = [
    {
      label: "Detect",
      detail: "Tell the notation from the program's text.",
      chosen: !chosen,
      run: () => update({ notation: "" }),
    },
    ...notations.map(({ id, title, sample }) => ({
      label: title,
      detail: sample,
      chosen: id === chosen?.id,
      run: () => update({ notation: id }),
    })),
  ];
  return <Menu name="Notation" label={chosen?.title ?? detected} items={items} />;
}

export function AlgorithmPicker(): JSX.Element {
  const { algorithms } = choices.value;
  const chosen = algorithms.find(({ id }) => id === algorithm.value) ?? algorithms[0];
  const items = algorithms.map(({ id, title, summary }) => ({
    label: title,
    detail: summary,
    chosen: id === chosen?.id,
    run: () => update({ algorithm: id }),
  }));
  return <Menu name="Algorithm" label={chosen?.title ?? ""} items={items} />;
}
