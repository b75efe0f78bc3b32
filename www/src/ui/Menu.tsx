import { Check, ChevronDown } from "lucide-preact";
import type { JSX } from "preact";
import { useLayoutEffect, useRef, useState } from "preact/hooks";
import { Button } from "./Button";
import { moveFocus } from "./focus";
import "./overlays.css";

export interface MenuItem {
  label: string;
  detail?: string;
  /** Present where the items are alternatives. */
  chosen?: boolean;
  run: () => void;
}

interface MenuProps {
  label: string;
  /** What is being chosen, where the label is the present choice. */
  name?: string;
  items: readonly MenuItem[];
}

const ITEM = "[role^=menuitem]";

export function Menu({ label, name, items }: MenuProps): JSX.Element {
  const [open, setOpen] = useState(false);
  const root = useRef<HTMLDivElement>(null);

  useLayoutEffect(() => {
    if (!open) return;
    const find = (selector: string) => root.current?.querySelector<HTMLElement>(selector);
    (find("[aria-checked=true]") ?? find(ITEM))?.focus();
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
    else moveFocus(event, ITEM, "vertical");
  }

  return (
    <div class="menu" ref={root}>
      <Button
        label={label}
        variant="quiet"
        {...(name && { hint: name, "aria-label": `${name}: ${label}` })}
        aria-haspopup="menu"
        aria-expanded={open}
        onClick={() => setOpen(!open)}
      >
        <ChevronDown aria-hidden="true" />
      </Button>
      {open && (
        <div class="menu-items" role="menu" aria-label={name ?? label} onKeyDown={onKeyDown}>
          {items.map((item) => (
            <button
              key={item.label}
              type="button"
              {...(item.chosen === undefined
                ? { role: "menuitem" }
                : { role: "menuitemradio", "aria-checked": item.chosen })}
              tabIndex={-1}
              onClick={() => {
                close();
                item.run();
              }}
            >
              {item.chosen && <Check aria-hidden="true" />}
              <strong>{item.label}</strong>
              {item.detail && <span class="faint">{item.detail}</span>}
            </button>
          ))}
        </div>
      )}
    </div>
  );
}
