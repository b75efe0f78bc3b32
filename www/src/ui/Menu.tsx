import { Check, ChevronDown } from "lucide-preact";
import type { JSX } from "preact";
import { useLayoutEffect, useRef, useState } from "preact/hooks";
import { Button } from "./Button";
import { moveFocus } from "./focus";
import "./overlays.css";

export interface MenuItem {
  label: string;
  detail?: string;
  /** The heading that it stands under. */
  group?: string;
  /** Present where the items are alternatives. */
  chosen?: boolean;
  /** Present where the item is a switch. It leaves the menu open. */
  checked?: boolean;
  run: () => void;
}

interface MenuProps {
  label: string;
  /** What is being chosen, such as "Notation", where the label is the choice, such as "Beck". */
  name?: string;
  items: readonly MenuItem[];
}

const ITEM = "[role^=menuitem]";
const WINDOW_MARGIN = 8;

export function Menu({ label, name, items }: MenuProps): JSX.Element {
  const [open, setOpen] = useState(false);
  const root = useRef<HTMLDivElement>(null);

  useLayoutEffect(() => {
    if (!open) return;
    const find = (selector: string) => root.current?.querySelector<HTMLElement>(selector);
    keepInWindow(find("[role=menu]"));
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
    else if (/^Arrow(Left|Right)$/.test(event.key))
      focusGroup(event.target, event.key === "ArrowRight");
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
          {items.some(({ group }) => group) ? (
            <Groups items={items} close={close} />
          ) : (
            items.map((item, index) => <Item key={index} item={item} close={close} />)
          )}
        </div>
      )}
    </div>
  );
}

function keepInWindow(list: HTMLElement | null | undefined): void {
  if (!list) return;
  const room = document.body.clientWidth - WINDOW_MARGIN - list.getBoundingClientRect().right;
  if (room < 0) list.style.translate = `${room}px`;
}

/** Many items in columns. To save room, only the detail of the one pointed at is shown. */
function Groups({ items, close }: { items: readonly MenuItem[]; close: () => void }): JSX.Element {
  const [pointed, setPointed] = useState(items[0]);
  return (
    <>
      <div class="menu-groups">
        {[...new Set(items.map(({ group }) => group))].map((group) => (
          <fieldset key={group}>
            <legend>{group}</legend>
            {items
              .filter((item) => item.group === group)
              .map((item) => (
                <Item key={item.label} item={item} close={close} onPoint={setPointed} />
              ))}
          </fieldset>
        ))}
      </div>
      <p class="menu-detail" aria-hidden="true">
        {pointed?.detail}
      </p>
    </>
  );
}

interface ItemProps {
  item: MenuItem;
  close: () => void;
  /** With this the item leaves its detail for the menu to show, and reports when it is pointed at. */
  onPoint?: (item: MenuItem) => void;
}

function Item({ item, close, onPoint }: ItemProps): JSX.Element {
  return (
    <button
      type="button"
      {...(item.chosen === undefined
        ? { role: "menuitem" }
        : { role: "menuitemradio", "aria-checked": item.chosen })}
      {...(item.checked !== undefined && {
        role: "menuitemcheckbox",
        "aria-checked": item.checked,
      })}
      aria-description={onPoint && item.detail}
      tabIndex={-1}
      onFocus={() => onPoint?.(item)}
      onPointerEnter={() => onPoint?.(item)}
      onClick={() => {
        if (item.checked === undefined) close();
        item.run();
      }}
    >
      {(item.chosen || item.checked) && <Check aria-hidden="true" />}
      <strong>{item.label}</strong>
      {item.detail && !onPoint && <span class="faint">{item.detail}</span>}
    </button>
  );
}

/** Moves the focus to the first item of the next group, or of the one before. */
function focusGroup(from: EventTarget | null, forward: boolean): void {
  const group = from instanceof Element ? from.closest("fieldset") : null;
  const next = forward ? group?.nextElementSibling : group?.previousElementSibling;
  next?.querySelector<HTMLElement>(ITEM)?.focus();
}
