// A button that removes its row, its notice or its menu leaves another under the pointer. The second
// half of a double click is not meant for that one.

const VANISHING_BUTTON =
  ":is(tr, li, legend, .notice, .challenge) button:not([aria-expanded]), [role=menuitem], [role=menuitemradio]";

/** Call it once. It covers every list of the page. */
export function countDoubleClicksOnce(): void {
  let beganOnVanishingButton = false;
  const guard = (event: MouseEvent): void => {
    // `detail` counts the clicks in quick succession at one place, and is 0 for a key.
    if (event.detail < 2) beganOnVanishingButton = isOnVanishingButton(event);
    else if (beganOnVanishingButton) swallow(event);
  };
  for (const type of ["mousedown", "click", "dblclick"] as const) {
    addEventListener(type, guard, { capture: true });
  }
  // Enter presses a button again and again while it is held.
  addEventListener(
    "keydown",
    (event) =>
      event.repeat && event.key === "Enter" && isOnVanishingButton(event) && swallow(event),
    { capture: true },
  );
}

function isOnVanishingButton({ target }: Event): boolean {
  return target instanceof Element && target.closest(VANISHING_BUTTON) !== null;
}

function swallow(event: Event): void {
  event.preventDefault();
  event.stopPropagation();
}
