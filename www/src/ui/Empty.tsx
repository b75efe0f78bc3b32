import type { ComponentChildren, JSX } from "preact";
import "./empty.css";

/** Says why there is nothing here yet. */
export function Empty({ children }: { children: ComponentChildren }): JSX.Element {
  return <p class="empty">{children}</p>;
}
