import type { JSX } from "preact";
import { book, fromZero, update } from "../../model/workspace/workspace";
import { moment } from "../../stepper/pointing";
import { Menu } from "../../ui/Menu";
import type { Book } from "../../wasm/macrolab_web.js";

export const BOOKS: Record<Book, { label: string; detail: string }> = {
  beck: { label: "Beck", detail: "NAMTAB, DEFTAB and ARGTAB" },
  donovan: { label: "Donovan", detail: "MNT, MDT, the two ALAs and S(SP)" },
  dhamdhere: { label: "Dhamdhere", detail: "MNT, MDT, PNTAB, KPDTAB, APTAB and four more" },
  jones: { label: "Jones", detail: "String pool, parameter stack and input switch" },
};

export function StylePicker(): JSX.Element {
  const items = [
    {
      label: "Follow the notation",
      detail: "Show the tables of the notation's own book.",
      chosen: !Object.hasOwn(BOOKS, book.value),
      run: () => update({ book: "" }),
    },
    ...Object.entries(BOOKS).map(([id, words]) => ({
      ...words,
      chosen: id === book.value,
      run: () => update({ book: id }),
    })),
    {
      label: `Count from ${fromZero.value ? 1 : 0}`,
      detail: `Rows and parameters now start at ${fromZero.value ? 0 : 1}.`,
      run: () => update({ fromZero: !fromZero.peek() }),
    },
  ];
  const { label } = BOOKS[moment.value?.book ?? "beck"];
  return <Menu name="Table style" label={`${label}'s tables`} items={items} />;
}
