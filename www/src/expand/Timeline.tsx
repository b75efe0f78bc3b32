import type { JSX } from "preact";
import { useLayoutEffect, useMemo, useRef, useState } from "preact/hooks";
import { lastStep, session, step } from "../state/session";
import { classes } from "../ui/classes";
import type { Bar } from "../wasm/macrolab_web.js";
import { seek } from "./motion";

/** With more levels than this, bars are too thin to hold a name. */
const NAMED_LEVELS = 3;

/** The whole run, left to right, with a bar for each call under the call that made it. */
export function Timeline(): JSX.Element {
  const track = useRef<HTMLDivElement>(null);
  const [width, setWidth] = useState(0);
  const [now, last, current] = [step.value, lastStep.value, session.value];
  const timeline = useMemo(() => (width ? current?.timeline(width) : undefined), [current, width]);
  const bars = timeline?.bars ?? [];
  const levels = bars.reduce((most, bar) => Math.max(most, bar.depth), 2);
  const deepest = timeline?.depths.reduce((most, depth) => Math.max(most, depth), 0) ?? 0;
  const percent = (steps: number): string => `${(100 * steps) / (last + 1)}%`;

  useLayoutEffect(() => {
    const observer = new ResizeObserver(() => setWidth(track.current?.clientWidth ?? 0));
    if (track.current) observer.observe(track.current);
    return () => observer.disconnect();
  }, []);

  function seekToPointer(event: PointerEvent): void {
    const box = track.current?.getBoundingClientRect();
    if (box) seek(Math.floor(((event.clientX - box.left) / box.width) * (last + 1)));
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
        seekToPointer(event);
      }}
      onPointerMove={(event) => {
        if (event.currentTarget.hasPointerCapture(event.pointerId)) seekToPointer(event);
      }}
    >
      {timeline && deepest > levels ? (
        <Profile depths={timeline.depths} deepest={deepest} />
      ) : (
        bars.map((bar) => (
          <div
            key={`${bar.depth} ${bar.first}`}
            class={classes(
              "timeline-bar",
              bar.depth === 0 && "definition",
              bar.first <= now && now <= bar.last && "under-way",
            )}
            title={describe(bar)}
            style={{
              left: percent(bar.first),
              width: percent(bar.last - bar.first + 1),
              top: `${(100 * Math.max(0, bar.depth - 1)) / levels}%`,
              height: `${100 / levels}%`,
            }}
          >
            {levels <= NAMED_LEVELS && <span>{bar.depth === 0 ? describe(bar) : bar.name}</span>}
          </div>
        ))
      )}
      <div class="timeline-thumb" style={{ left: percent(now + 0.5) }} />
    </div>
  );
}

/** Nesting too deep for bars, as an outline. */
function Profile({ depths, deepest }: { depths: number[]; deepest: number }): JSX.Element {
  const outline = depths.map((depth) => `V${depth}h1`).join("");
  return (
    <svg viewBox={`0 0 ${depths.length} ${deepest}`} preserveAspectRatio="none" aria-hidden="true">
      <path d={`M0 0${outline}V0z`} />
    </svg>
  );
}

function describe({ name, depth, count }: Bar): string {
  return `${depth === 0 ? "define" : "call"} ${name}${count > 1 ? ` and ${count - 1} more` : ""}`;
}
