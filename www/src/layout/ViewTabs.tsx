import type { JSX } from "preact";
import { VIEWS } from "../app/views";
import { update, view } from "../state/workspace";
import { useKeys } from "../ui/keys";
import { Tabs } from "../ui/Tabs";

/** The tabs and their keys, for the bars that stand in for the header. */
export function ViewTabs(): JSX.Element {
  useKeys(
    "Views",
    VIEWS.map(({ id, label }, index) => ({
      label: `Show ${label}`,
      keys: [String(index + 1)],
      run: () => update({ view: id }),
    })),
  );
  return (
    <Tabs
      label="View"
      tabs={VIEWS}
      selected={view.value}
      onSelect={(id) => update({ view: id })}
      panel="view"
    />
  );
}
