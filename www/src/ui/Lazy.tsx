import type { ComponentType, JSX } from "preact";
import { useErrorBoundary, useLayoutEffect, useState } from "preact/hooks";
import { markBusy } from "../platform/busy";
import { Empty } from "./Empty";

type Loader = () => Promise<ComponentType>;

const loaded = new Map<Loader, ComponentType>();

interface LazyProps {
  /** Names the part if it fails. */
  label: string;
  load: Loader;
  meanwhile?: JSX.Element;
}

/** A part of the page that is fetched when first shown. */
export function Lazy({ label, load, meanwhile }: LazyProps): JSX.Element {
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
  if (crash) return <Empty>{label} failed. Your program is kept: reload to go on.</Empty>;
  if (Loaded) return <Loaded />;
  return (
    <>
      {unreachable && <Empty>{label} did not load. Check your connection and reload.</Empty>}
      {meanwhile}
    </>
  );
}
