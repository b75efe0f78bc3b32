import type { JSX } from "preact";
import type { Segment, Target, Tone } from "../wasm/macrolab_web.js";
import { classes } from "./classes";

interface CodeProps {
  segments: readonly Segment[];
  /** The pointer is on a segment that stands for something of its own. */
  onPoint?: (target: Target) => void;
}

/** Program text in its tones, each argument in its colour. */
export function Code({ segments, onPoint }: CodeProps): JSX.Element {
  return (
    <>
      {segments.map(({ text, tone, slot, target, related }, index) => (
        <span
          key={index}
          class={classes(slot == null ? TONES[tone] : argumentClass(slot), related && "lit")}
          onPointerMove={(event) => {
            if (!target || !onPoint) return;
            event.stopPropagation();
            onPoint(target);
          }}
        >
          {text}
        </span>
      ))}
    </>
  );
}

export function argumentClass(slot: number): string {
  return `argument argument-${slot % ARGUMENT_COLOURS}`;
}

export function toneClass(tone: Tone): string {
  return TONES[tone];
}

const ARGUMENT_COLOURS = 6;

const TONES: Record<Tone, string> = {
  plain: "",
  label: "tone-label",
  instruction: "tone-operation",
  directive: "tone-directive",
  macro: "tone-macro",
  comment: "tone-comment",
  argument: "argument",
  variable: "tone-variable",
  unique: "tone-unique",
  literal: "tone-literal",
  muted: "faint",
};
