// The list of teachers' lessons that have been opened. Their texts are kept with the progress.

import { findLesson, type Lesson } from "./lessons";
import { progress, record, standingIn } from "./progress";
import { isBegun } from "./standing";

export function ownLessons(): Lesson[] {
  return [...progress.value].flatMap(([key, { file }]) => {
    const lesson = file && findLesson({ text: file });
    return typeof lesson === "object" && lesson.key === key ? [lesson] : [];
  });
}

/** An author opens many drafts, so it replaces any of the same title that was never begun. */
export function listLesson({ key, title, text }: Lesson): void {
  if (standingIn(key).file === text) return;
  const drafts = ownLessons().filter((it) => it.title === title && !isBegun(standingIn(it.key)));
  drafts.forEach(unlistLesson);
  record(key, { file: text });
}

/** Its answers stay. */
export function unlistLesson({ key }: Lesson): void {
  record(key, { file: "" });
}
