import { Columns3 } from "lucide-preact";
import type { JSX } from "preact";
import { readOnly } from "../embed/options";
import { tidy, tidyOutcome } from "../state/commands";
import { Button } from "./Button";

export function TidyButton(): JSX.Element | null {
  if (readOnly) return null;
  return (
    <Button
      label="Tidy"
      icon={Columns3}
      variant="quiet"
      hint="Lay the program out in columns"
      keys={["Ctrl+Shift+F"]}
      onClick={tidy}
    />
  );
}

/** For a pane's note: what Tidy just did, or else the usual words. */
export function TidyNote({ usual = "" }: { usual?: string }): JSX.Element {
  const words = tidyOutcome.value;
  return (
    <>
      <span aria-live="polite" title={words}>
        {words}
      </span>
      {!words && (readOnly ? "read-only" : usual)}
    </>
  );
}
