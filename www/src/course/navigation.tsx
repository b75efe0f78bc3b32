// Going from one page of the course to another.

import type { ComponentChildren, JSX, RefObject } from "preact";
import { useLayoutEffect, useRef } from "preact/hooks";
import { writeFragment } from "../share/address";
import { showStudy } from "../study/state";

interface LessonLinkProps {
  id: string;
  class?: string;
  children: ComponentChildren;
}

export function LessonLink({ id, children, ...rest }: LessonLinkProps): JSX.Element {
  const href = writeFragment("lesson", id);
  // The address that is already there would not be followed again.
  const reopen = (event: Event): void => {
    if (location.hash !== href) return;
    event.preventDefault();
    showStudy({ tab: "lessons", lesson: { id } });
  };
  return (
    <a href={href} onClick={reopen} {...rest}>
      {children}
    </a>
  );
}

/** For a page's heading, which takes over the focus from a link that has gone with the last page. */
export function useHeadingFocus(): { ref: RefObject<HTMLHeadingElement | null>; tabIndex: number } {
  const ref = useRef<HTMLHeadingElement>(null);
  useLayoutEffect(() => {
    if (document.activeElement === document.body) ref.current?.focus({ preventScroll: true });
  }, []);
  return { ref, tabIndex: -1 };
}
