import type { JSX } from "preact";
import "./controls.css";

interface ChoiceProps<Value> {
  label: string;
  options: readonly { value: Value; label: string }[];
  value: Value;
  onChange: (value: Value) => void;
}

/** A few alternatives side by side, one of them chosen. */
export function Choice<Value>(props: ChoiceProps<Value>): JSX.Element {
  return (
    <fieldset class="choice" aria-label={props.label}>
      {props.options.map(({ value, label }) => (
        <button
          key={label}
          type="button"
          aria-pressed={value === props.value}
          onClick={() => props.onChange(value)}
        >
          {label}
        </button>
      ))}
    </fieldset>
  );
}
