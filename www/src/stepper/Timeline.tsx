import type { JSX } from "preact";
import { useLayoutEffect, useMemo, useRef, useState } from "preact/hooks";
import type { Stepper } from "./stepper";
import { describeBarAt, TimelineBars } from "./TimelineBars";
import "./timeline.css";

/** The whole run, left to right, with a bar for each block of steps under the one that holds it. */
export function Timeline({ stepper }: { stepper: Stepper }): JSX.Element {
  const { stage, moves } = stepper;
  const track = useRef<HTMLDivElement>(null);
  const [width, setWidth] = useState(0);
  const [now, last, trace] = [stepper.step.value, stepper.lastStep.value, stepper.trace.value];
  const timeline = useMemo(() => (width ? trace?.timeline(width) : undefined), [trace, width]);

  useLayoutEffect(() => {
    const observer = new ResizeObserver(() => setWidth(track.current?.clientWidth ?? 0));
    if (track.current) observer.observe(track.current);
    return () => observer.disconnect();
  }, []);

  function followPointer({ clientX, clientY, pointerId }: PointerEvent): void {
    const element = track.current;
    if (!element) return;
    const box = element.getBoundingClientRect();
    const pointed = Math.floor(((clientX - box.left) / box.width) * (last + 1));
    if (element.hasPointerCapture(pointerId)) moves.seek(pointed);
    else if (timeline) {
      element.title = describeBarAt(stage, timeline, pointed, (clientY - box.top) / box.height);
    }
  }

  function onKeyDown(event: KeyboardEvent): void {
    const tenth = Math.ceil(last / 10);
    const distances: Record<string, number> = {
      ArrowUp: 1,
      ArrowDown: -1,
      PageUp: tenth,
      PageDown: -tenth,
    };
    const distance = distances[event.key];
    // The other arrows, Home and End are the transport's own keys.
    if (distance === undefined) return;
    event.preventDefault();
    moves.seek(now + distance);
  }

  return (
    <div
      ref={track}
      class="timeline"
      role="slider"
      tabIndex={0}
      aria-label="Timeline"
      aria-valuemin={0}
      aria-valuemax={last}
      aria-valuenow={now}
      aria-valuetext={`Step ${now} of ${last}`}
      onKeyDown={onKeyDown}
      onPointerDown={(event) => {
        if (event.button !== 0) return;
        event.currentTarget.setPointerCapture(event.pointerId);
        followPointer(event);
      }}
      onPointerMove={followPointer}
    >
      {timeline && (
        <TimelineBars stage={stage} timeline={timeline} width={width} steps={last + 1} now={now} />
      )}
      <div class="timeline-thumb" style={{ left: `${(100 * (now + 0.5)) / (last + 1)}%` }} />
    </div>
  );
}
