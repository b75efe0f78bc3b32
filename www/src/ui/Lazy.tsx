import type { ComponentType, JSX } from "preact";
import { useErrorBoundary, useLayoutEffect, useState } from "preact/hooks";
import { markBusy } from "../state/busy";
import { Empty } from "./Pane";

type Loader = () => Promise<ComponentType>;

const loaded = new Map<Loader, ComponentType>();

/** A part of the page that is fetched when first shown. `label` names it if that fails. */
export function Lazy({ label, load }: { label: string; load: Loader }): JSX.Element | null {
  const [Loaded, setLoaded] = useState(() => loaded.get(load));
  const [unreachable, setUnreachable] = useState(false);
  const [crash] = useErrorBoundary(reportError);
  useLayoutEffect(() => {
    load().then(
      (component) => {
        markBusy();
        loaded.set(load, component);
        setLoaded(() => component);
      },
      () => setUnreachable(true),
    );
  }, [load]);
  if (unreachable) return <Empty>{label} did not load. Check your connection and reload.</Empty>;
  if (crash) return <Empty>{label} failed. Your program is kept: reload to go on.</Empty>;
  return Loaded ? <Loaded /> : null;
}
