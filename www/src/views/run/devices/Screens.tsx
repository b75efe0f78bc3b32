import type { JSX } from "preact";
import { useLayoutEffect, useRef } from "preact/hooks";
import { type Loaded, pressKey } from "../../../model/machine/machine";

const NAMED_KEYS: Readonly<Record<string, number>> = { Backspace: 8, Enter: 10, Escape: 27 };
/** The machine has no code for these, and as shortcuts they would step or reset it. */
const MOVING_KEY = /^(Arrow|Home|End|Page)/;

export function TextScreen({ runner }: Loaded): JSX.Element {
  const draw = (canvas: HTMLCanvasElement): void => {
    const { fontFamily, color } = getComputedStyle(canvas);
    runner.drawTextScreen(canvas, fontFamily, color);
  };
  return (
    <Screen name="Text screen" layout="80 × 25 at B800" draw={draw}>
      {runner.screenText()}
    </Screen>
  );
}

export function GraphicScreen({ runner }: Loaded): JSX.Element {
  const draw = (canvas: HTMLCanvasElement): void => runner.drawGraphicScreen(canvas);
  return <Screen name="Graphic screen" layout="64 × 64 at A000" draw={draw} />;
}

interface ScreenProps {
  name: string;
  layout: string;
  draw: (canvas: HTMLCanvasElement) => void;
  /** What a screen reader reads. A screen without it shows pixels. */
  children?: string;
}

/** While it has the focus, it is the machine's keyboard too. */
function Screen({ name, layout, draw, children }: ScreenProps): JSX.Element {
  const canvas = useRef<HTMLCanvasElement>(null);
  useLayoutEffect(() => {
    if (canvas.current) draw(canvas.current);
  });

  function press(event: KeyboardEvent): void {
    const code = /^[ -~]$/.test(event.key) ? event.key.charCodeAt(0) : NAMED_KEYS[event.key];
    if (event.ctrlKey || event.metaKey) return;
    if (code !== undefined) pressKey(code);
    if (code !== undefined || (MOVING_KEY.test(event.key) && !event.altKey)) event.preventDefault();
  }

  /** An on-screen keyboard needs a field to come up for, and may report text but no keys. */
  function type({ currentTarget: field }: { currentTarget: HTMLInputElement }): void {
    const typed = /[ -~]$/.exec(field.value);
    field.value = "";
    if (typed) pressKey(typed[0].charCodeAt(0));
  }

  return (
    <div class="screen">
      <canvas
        ref={canvas}
        class={children === undefined ? "pixels" : "code"}
        aria-label={name}
        tabIndex={0}
        onKeyDown={press}
      >
        {children}
      </canvas>
      <input
        class="screen-keyboard"
        aria-label="The machine's keyboard"
        placeholder="Tap here to type"
        autocapitalize="off"
        autocomplete="off"
        spellcheck={false}
        onKeyDown={press}
        onInput={type}
      />
      <p class="faint">{layout}. Click it and type: the last key goes to C000.</p>
    </div>
  );
}
