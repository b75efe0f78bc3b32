import type { JSX } from "preact";
import { useState } from "preact/hooks";
import { update } from "../../model/workspace/workspace";
import { BOOKS, bookInUse } from "../../views/expand/books";

/** It changes the page's own style, so that an export never differs from the screen. */
export function StyleField(): JSX.Element {
  return (
    <label>
      Style
      <select
        value={bookInUse.value}
        onChange={({ currentTarget }) => update({ book: currentTarget.value })}
      >
        {Object.entries(BOOKS).map(([id, { label }]) => (
          <option key={id} value={id}>
            {label}
          </option>
        ))}
      </select>
    </label>
  );
}

interface NumberFieldProps {
  label: string;
  value: number;
  most: number;
  onChange: (value: number) => void;
}

/** A whole number from 0. What is typed stays until the field is left. */
export function NumberField({ label, value, most, onChange }: NumberFieldProps): JSX.Element {
  const [typed, setTyped] = useState<string>();
  return (
    <label>
      {label}
      <input
        type="number"
        min={0}
        max={most}
        value={typed ?? value}
        onInput={({ currentTarget: { value: text, valueAsNumber: number } }) => {
          setTyped(text);
          if (Number.isFinite(number)) onChange(Math.max(0, Math.min(Math.trunc(number), most)));
        }}
        onBlur={() => setTyped(undefined)}
      />
    </label>
  );
}
