import type { ComponentType, JSX } from "preact";
import { useErrorBoundary, useLayoutEffect, useState } from "preact/hooks";
import { presenting } from "../layout/mode";
import { presenterBar } from "../layout/PresentButton";
import { markBusy } from "../state/busy";
import { notationInUse } from "../state/choices";
import { held } from "../state/session";
import { view } from "../state/workspace";
import { Empty } from "../ui/Pane";
import { Header } from "./Header";
import { OutOfReach } from "./OutOfReach";
import { Recovery } from "./Recovery";
import { VIEWS, type View } from "./views";
import "./app.css";

/** `bar` stands in for the header. */
export function App({ bar }: { bar?: ComponentType }): JSX.Element {
  const shown = VIEWS.find(({ id }) => id === view.value) ?? VIEWS[0];
  const Bar = bar ?? ((presenting.value && presenterBar.value) || Header);
  return (
    <>
      <Bar />
      <main>
        <Recovery />
        <div id="view" role="tabpanel" aria-label={shown?.label}>
          {shown && <Reached view={shown} />}
        </div>
      </main>
    </>
  );
}

function Reached({ view }: { view: View }): JSX.Element {
  const notation = notationInUse.value;
  if (notation && !view.assemblers.includes(notation.assembler)) {
    return <OutOfReach view={view} notation={notation} />;
  }
  return <LazyView key={`${view.id} ${held.value === "broken"}`} view={view} />;
}

const loaded = new Map<View, ComponentType>();

function LazyView({ view }: { view: View }): JSX.Element | null {
  const [Loaded, setLoaded] = useState(() => loaded.get(view));
  const [unreachable, setUnreachable] = useState(false);
  const [crash] = useErrorBoundary(reportError);
  useLayoutEffect(() => {
    view.load().then(
      (component) => {
        markBusy();
        loaded.set(view, component);
        setLoaded(() => component);
      },
      () => setUnreachable(true),
    );
  }, [view]);
  if (unreachable)
    return <Empty>{view.label} did not load. Check your connection and reload.</Empty>;
  if (crash) return <Empty>{view.label} failed. Your program is kept: reload to go on.</Empty>;
  return Loaded ? <Loaded /> : null;
}
