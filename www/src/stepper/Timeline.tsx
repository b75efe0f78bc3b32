import type { JSX } from "preact";
import { useLayoutEffect, useMemo, useRef, useState } from "preact/hooks";
import { lastStep, session, step } from "../model/session/session";
import { seek } from "./moves";
import { describeBarAt, TimelineBars } from "./TimelineBars";
import "./timeline.css";

/** The whole run, left to right, with a bar for each call under the call that made it. */
export function Timeline(): JSX.Element {
  const track = useRef<HTMLDivElement>(null);
  const [width, setWidth] = useState(0);
  const [now, last, current] = [step.value, lastStep.value, session.value];
  const timeline = useMemo(() => (width ? current?.timeline(width) : undefined), [current, width]);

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
    if (element.hasPointerCapture(pointerId)) seek(pointed);
    else if (timeline) {
      element.title = describeBarAt(timeline, pointed, (clientY - box.top) / box.height);
    }
  }

  function onKeyDown(event: KeyboardEvent): void {
    const tenth = Math.ceil(last / 10);
    const moves: Record<string, number> = {
      ArrowUp: 1,
      ArrowDown: -1,
      PageUp: tenth,
      PageDown: -tenth,
    };
    const move = moves[event.key];
    // The other arrows, Home and End are the transport's own keys.
    if (move === undefined) return;
    event.preventDefault();
    seek(now + move);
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
      {timeline && <TimelineBars timeline={timeline} width={width} steps={last + 1} now={now} />}
      <div class="timeline-thumb" style={{ left: `${(100 * (now + 0.5)) / (last + 1)}%` }} />
    </div>
  );
}
