import type { JSX } from "preact";
import { useMemo } from "preact/hooks";
import { classes } from "../ui/classes";
import type { Bar, Timeline } from "../wasm/macrolab_web.js";
import type { Stage } from "./stage";

/** With more levels than this, bars are too thin to hold a name. */
const NAMED_LEVELS = 3;
const NAMED_PIXELS = 28;

interface BarsProps {
  stage: Stage;
  timeline: Timeline;
  width: number;
  steps: number;
  now: number;
}

/** Only the bars that are named or under way are elements. The rest, often hundreds, are a drawing. */
export function TimelineBars({ stage, timeline, width, steps, now }: BarsProps): JSX.Element {
  const { bars, depths } = timeline;
  const levels = levelsOf(bars);
  const deepest = Math.max(...depths);
  const pixels = (count: number): number => (width * count) / steps;
  const lengthOf = ({ first, last }: Bar): number => Math.max(2, pixels(last - first + 1));
  const isNamed = (bar: Bar): boolean => levels <= NAMED_LEVELS && lengthOf(bar) > NAMED_PIXELS;
  const isUnderWay = ({ first, last }: Bar): boolean => first <= now && now <= last;

  const drawing = useMemo(() => {
    const box = (bar: Bar): string => {
      const [left, length] = [pixels(bar.first), lengthOf(bar) - 1].map((x) => x.toFixed(1));
      return `M${left} ${levelOf(bar)}h${length}v.95h-${length}z`;
    };
    const path = (ofGroups: boolean): string =>
      bars
        .filter((bar) => isGroup(bar) === ofGroups && !isNamed(bar))
        .map(box)
        .join("");
    return (
      <svg viewBox={`0 0 ${width} ${levels}`} preserveAspectRatio="none" aria-hidden="true">
        <path d={path(false)} />
        <path d={path(true)} class="group" />
      </svg>
    );
  }, [timeline]);

  if (deepest > levels) return <Profile depths={depths} deepest={deepest} />;
  return (
    <>
      {drawing}
      {bars
        .filter((bar) => isNamed(bar) || isUnderWay(bar))
        .map((bar) => (
          <div
            class={classes("timeline-bar", isGroup(bar) && "group", isUnderWay(bar) && "under-way")}
            style={{
              left: `${pixels(bar.first)}px`,
              width: `${lengthOf(bar)}px`,
              top: `${(100 * levelOf(bar)) / levels}%`,
              height: `${100 / levels}%`,
            }}
          >
            {isNamed(bar) && <span>{isGroup(bar) ? describe(stage, bar) : bar.name}</span>}
          </div>
        ))}
    </>
  );
}

/** What lies at a step, and at a share of the way down. */
export function describeBarAt(
  stage: Stage,
  { bars }: Timeline,
  step: number,
  down: number,
): string {
  const level = Math.floor(down * levelsOf(bars));
  const found = bars.find((bar) => levelOf(bar) === level && bar.first <= step && step <= bar.last);
  return found ? describe(stage, found) : "";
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

function levelsOf(bars: readonly Bar[]): number {
  return Math.max(2, bars.at(-1)?.depth ?? 0);
}

/** A run of the source's own lines, such as a section. Other bars are of lines from elsewhere. */
function isGroup({ depth }: Bar): boolean {
  return depth === 0;
}

/** Groups share the top level with the outermost of the other bars. */
function levelOf({ depth }: Bar): number {
  return Math.max(0, depth - 1);
}

function describe(stage: Stage, bar: Bar): string {
  return stage.describeBar(bar) + (bar.count > 1 ? ` and ${bar.count - 1} more` : "");
}
