import type { JSX } from "preact";
import { book, fromZero, update } from "../../model/workspace/workspace";
import { Menu } from "../../ui/Menu";
import { BOOKS, bookInUse } from "./books";

export function StylePicker(): JSX.Element {
  const items = [
    {
      label: "Follow the notation",
      detail: "Show the tables of the notation's own book.",
      chosen: !Object.hasOwn(BOOKS, book.value),
      run: () => update({ book: "" }),
    },
    ...Object.entries(BOOKS).map(([id, { label, detail }]) => ({
      label,
      detail,
      chosen: id === book.value,
      run: () => update({ book: id }),
    })),
    {
      label: `Count from ${fromZero.value ? 1 : 0}`,
      detail: `Rows and parameters now start at ${fromZero.value ? 0 : 1}.`,
      run: () => update({ fromZero: !fromZero.peek() }),
    },
  ];
  const { label } = BOOKS[bookInUse.value];
  return <Menu name="Table style" label={`${label}'s tables`} items={items} />;
}
