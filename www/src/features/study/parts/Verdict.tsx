import { CircleCheck, CircleX } from "lucide-preact";
import type { JSX } from "preact";

/** A tick or a cross, with a word for those who cannot see it. */
export function Verdict({ right, label }: { right: boolean; label?: string }): JSX.Element {
  const Icon = right ? CircleCheck : CircleX;
  return (
    <Icon
      class={right ? "verdict right" : "verdict wrong"}
      role="img"
      aria-label={label ?? (right ? "Right" : "Wrong")}
    />
  );
}
