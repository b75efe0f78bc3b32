import { ChevronDown } from "lucide-preact";
import type { JSX } from "preact";
import { useLayoutEffect, useRef, useState } from "preact/hooks";
import { Button } from "./Button";
import { moveFocus } from "./focus";
import "./overlays.css";

export interface MenuItem {
  label: string;
  detail?: string;
  run: () => void;
}

export function Menu({ label, items }: { label: string; items: readonly MenuItem[] }): JSX.Element {
  const [open, setOpen] = useState(false);
  const root = useRef<HTMLDivElement>(null);

  useLayoutEffect(() => {
    if (!open) return;
    root.current?.querySelector<HTMLElement>("[role=menuitem]")?.focus();
    const dismiss = (event: Event): void => {
      if (!root.current?.contains(event.target as Node)) setOpen(false);
    };
    const listening = new AbortController();
    document.addEventListener("pointerdown", dismiss, { signal: listening.signal });
    document.addEventListener("focusin", dismiss, { signal: listening.signal });
    return () => listening.abort();
  }, [open]);

  function close(): void {
    setOpen(false);
    root.current?.querySelector("button")?.focus();
  }

  function onKeyDown(event: KeyboardEvent): void {
    event.stopPropagation();
    if (event.key === "Escape") close();
    else moveFocus(event, "[role=menuitem]", "vertical");
  }

  return (
    <div class="menu" ref={root}>
      <Button
        label={label}
        variant="quiet"
        aria-haspopup="menu"
        aria-expanded={open}
        onClick={() => setOpen(!open)}
      >
        <ChevronDown aria-hidden="true" />
      </Button>
      {open && (
        <div class="menu-items" role="menu" aria-label={label} onKeyDown={onKeyDown}>
          {items.map((item) => (
            <button
              key={item.label}
              type="button"
              role="menuitem"
              tabIndex={-1}
              onClick={() => {
                close();
                item.run();
              }}
            >
              <strong>{item.label}</strong>
              {item.detail && <span class="faint">{item.detail}</span>}
            </button>
          ))}
        </div>
      )}
    </div>
  );
}
