// Going from one page of the course to another.

import type { ComponentChildren, JSX, RefObject } from "preact";
import { useLayoutEffect, useMemo, useRef } from "preact/hooks";
import { type LessonSource, showStudy } from "../../../model/study/state";
import { writeFragment } from "../../share/address";
import { pack } from "../../share/pack";

interface LessonLinkProps {
  lesson: LessonSource;
  class?: string;
  children: ComponentChildren;
}

export function fragmentOf(lesson: LessonSource): string {
  return "id" in lesson
    ? writeFragment("lesson", lesson.id)
    : writeFragment("lesson-file", pack(lesson.text));
}

export function LessonLink({ lesson, children, ...rest }: LessonLinkProps): JSX.Element {
  const href = useMemo(() => fragmentOf(lesson), [lesson]);
  // The address that is already there would not be followed again.
  const reopen = (event: Event): void => {
    if (location.hash !== href) return;
    event.preventDefault();
    showStudy({ tab: "lessons", lesson });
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
