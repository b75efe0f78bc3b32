import { signal } from "@preact/signals";
import { Presentation } from "lucide-preact";
import type { ComponentType, JSX } from "preact";
import { presenting } from "../model/layout/mode";
import { Button } from "../ui/Button";
import { useKeys } from "../ui/keys";

/** What stands for the header in a presentation, once it is loaded. */
export const presenterBar = signal<ComponentType | undefined>(undefined);

const unreachable = signal(false);

export function PresentButton(): JSX.Element {
  useKeys("Presenting", [{ label: "Present, in large type", keys: ["P"], run: present }]);
  return (
    <>
      <Button
        label="Present"
        icon={Presentation}
        variant="quiet"
        hint="Present, in large type"
        keys={["P"]}
        onClick={present}
      />
      {unreachable.value && <span role="alert">Not loaded. Check your connection and reload.</span>}
    </>
  );
}

function present(): void {
  import("./PresenterBar").then(
    ({ PresenterBar }) => {
      presenterBar.value = PresenterBar;
      presenting.value = true;
    },
    () => {
      unreachable.value = true;
    },
  );
}
