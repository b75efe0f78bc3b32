import type { AriaAttributes, JSX } from "preact";

interface AnswerFieldProps extends AriaAttributes {
  value: string;
  onType: (text: string) => void;
}

/** A line of code, which a phone must not correct and a browser must not remember. */
export function AnswerField({ onType, ...rest }: AnswerFieldProps): JSX.Element {
  return (
    <input
      class="code"
      autocomplete="off"
      autocapitalize="off"
      autocorrect="off"
      spellcheck={false}
      maxLength={2000}
      {...rest}
      onInput={({ currentTarget }) => onType(currentTarget.value)}
    />
  );
}
