import type { ComponentType, JSX } from "preact";
import { useErrorBoundary, useLayoutEffect, useState } from "preact/hooks";
import { view } from "../state/workspace";
import { Empty } from "../ui/Pane";
import { Header } from "./Header";
import { VIEWS, type View } from "./views";
import "./app.css";

export function App(): JSX.Element {
  const shown = VIEWS.find(({ id }) => id === view.value) ?? VIEWS[0];
  return (
    <>
      <Header />
      <main>
        <div id="view" role="tabpanel" aria-label={shown?.label}>
          {shown && <LazyView key={shown.id} view={shown} />}
        </div>
      </main>
    </>
  );
}

const loaded = new Map<View, ComponentType>();

function LazyView({ view }: { view: View }): JSX.Element | null {
  const [Loaded, setLoaded] = useState(() => loaded.get(view));
  const [unreachable, setUnreachable] = useState(false);
  const [crash] = useErrorBoundary(reportError);
  useLayoutEffect(() => {
    view.load().then(
      (component) => {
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
