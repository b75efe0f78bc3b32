import { X } from "lucide-preact";
import type { ComponentChildren, JSX } from "preact";
import { useLayoutEffect, useRef } from "preact/hooks";
import { Button } from "./Button";
import { classes } from "./classes";
import "./overlays.css";

interface DialogProps {
  title: string;
  class?: string;
  onClose: () => void;
  children: ComponentChildren;
}

/** A modal dialog, open for as long as it is rendered. */
export function Dialog({ title, class: extra, onClose, children }: DialogProps): JSX.Element {
  const dialog = useRef<HTMLDialogElement>(null);
  useLayoutEffect(() => {
    const opener = document.activeElement;
    dialog.current?.showModal();
    // A browser gives the focus back when a dialog closes, but not when it is removed.
    return () =>
      queueMicrotask(() => {
        if (document.activeElement === document.body && opener instanceof HTMLElement)
          opener.focus();
      });
  }, []);
  return (
    <dialog class={classes("dialog", extra)} ref={dialog} aria-label={title} onClose={onClose}>
      {/* biome-ignore lint/a11y: here a header would be a second banner of the page. */}
      <header role="none">
        <h2>{title}</h2>
        <Button
          label="Close"
          icon={X}
          iconOnly
          variant="quiet"
          onClick={() => dialog.current?.close()}
        />
      </header>
      {children}
    </dialog>
  );
}
