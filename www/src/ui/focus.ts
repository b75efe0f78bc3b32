const ARROWS = {
  horizontal: ["ArrowLeft", "ArrowRight"],
  vertical: ["ArrowUp", "ArrowDown"],
} as const;

/** Moves the focus among a widget's items for an arrow, Home or End, and returns the new item. */
export function moveFocus(
  event: KeyboardEvent,
  selector: string,
  direction: keyof typeof ARROWS,
): HTMLElement | undefined {
  const items = [...(event.currentTarget as HTMLElement).querySelectorAll<HTMLElement>(selector)];
  const here = items.indexOf(event.target as HTMLElement);
  const [back, forward] = ARROWS[direction];
  const targets: Record<string, number> = {
    [back]: here - 1,
    [forward]: (here + 1) % items.length,
    Home: 0,
    End: -1,
  };
  const target = targets[event.key];
  if (target === undefined) return undefined;
  event.preventDefault();
  const item = items.at(target);
  item?.focus();
  return item;
}
