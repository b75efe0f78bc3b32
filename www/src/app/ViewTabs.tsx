import type { JSX } from "preact";
import { showView } from "../model/study/state";
import { view } from "../model/workspace/workspace";
import { useKeys } from "../ui/keys";
import { Tabs } from "../ui/Tabs";
import { VIEWS } from "./views";

const KEYS = VIEWS.map(({ id, label }, index) => ({
  label: `Show ${label}`,
  keys: [String(index + 1)],
  run: () => showView(id),
}));

export function ViewTabs(): JSX.Element {
  useKeys("Everywhere", KEYS);
  return <Tabs label="View" tabs={VIEWS} selected={view.value} onSelect={showView} panel="view" />;
}
