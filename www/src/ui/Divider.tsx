import type { JSX } from "preact";
import { useLayoutEffect, useRef, useState } from "preact/hooks";
import { type Boundary, boundaryBefore, cellsBeside } from "./boundary";
import { usePaneLayout } from "./paneLayout";
import "./handles.css";

/** How much of the two cells an arrow key moves from one to the other. */
const KEY_STEP = 0.05;

/** The handle on a cell's leading edge. layout.css shows it where an open cell comes before. */
export function Divider({ label }: { label: string }): JSX.Element {
  const { setWeights, resetWeights } = usePaneLayout();
  const handle = useRef<HTMLDivElement>(null);
  const drag = useRef<{ boundary: Boundary; grabbedAt: number }>(undefined);
  const [across, setAcross] = useState(false);
  const [percent, setPercent] = useState(50);

  function measure(): Boundary | undefined {
    const cell = handle.current?.parentElement;
    const boundary = cell ? boundaryBefore(cell) : undefined;
    if (boundary) {
      setAcross(boundary.across);
      setPercent(Math.round((100 * boundary.position) / boundary.span));
    }
    return boundary;
  }

  useLayoutEffect(() => {
    const observer = new ResizeObserver(measure);
    for (const each of [handle.current, handle.current?.parentElement]) {
      if (each) observer.observe(each);
    }
    return () => observer.disconnect();
  }, []);

  function reset(): void {
    const cell = handle.current?.parentElement;
    if (cell) resetWeights(cellsBeside(cell).map(({ dataset }) => dataset.cell ?? ""));
  }

  function onPointerDown(event: PointerEvent): void {
    const boundary = measure();
    if (!boundary || event.button !== 0) return;
    // The focus stays where it is, so the arrow keys go on stepping.
    event.preventDefault();
    handle.current?.setPointerCapture(event.pointerId);
    drag.current = { boundary, grabbedAt: placeOf(event, boundary) };
  }

  function onPointerMove(event: PointerEvent): void {
    if (!drag.current) return;
    const { boundary, grabbedAt } = drag.current;
    setWeights(boundary.weightsFor(boundary.position + placeOf(event, boundary) - grabbedAt));
  }

  function onKeyDown(event: KeyboardEvent): void {
    const boundary = measure();
    if (!boundary || event.altKey || event.ctrlKey || event.metaKey) return;
    const { across, position, span } = boundary;
    const targets: Record<string, number> = {
      [across ? "ArrowLeft" : "ArrowUp"]: position - span * KEY_STEP,
      [across ? "ArrowRight" : "ArrowDown"]: position + span * KEY_STEP,
      Home: 0,
      End: span,
    };
    const target = targets[event.key];
    if (target !== undefined) setWeights(boundary.weightsFor(target));
    else if (event.key === "Enter") reset();
    else return;
    event.preventDefault();
  }

  return (
    // biome-ignore lint/a11y/useSemanticElements: this is a control, which a rule is not.
    <div
      ref={handle}
      class="divider"
      role="separator"
      tabIndex={0}
      aria-label={`${across ? "Left" : "Top"} edge of ${label}`}
      aria-orientation={across ? "vertical" : "horizontal"}
      aria-valuenow={percent}
      title="Drag to resize, double-click to reset"
      onFocus={measure}
      onKeyDown={onKeyDown}
      onPointerDown={onPointerDown}
      onPointerMove={onPointerMove}
      onLostPointerCapture={() => {
        drag.current = undefined;
      }}
      onDblClick={reset}
    />
  );
}

function placeOf(event: PointerEvent, { across }: Boundary): number {
  return across ? event.clientX : event.clientY;
}
