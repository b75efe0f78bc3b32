// The list of teachers' lessons that have been opened. Their texts are kept with the progress.

import { findLesson, type Lesson } from "../../lessons/lessons";
import { progress, record, standingIn } from "./progress";
import { isBegun } from "./standing";

/** The one added last comes first. */
export function ownLessons(): Lesson[] {
  const all = [...progress.value].sort(([, a], [, b]) => (b.listed ?? 0) - (a.listed ?? 0));
  return all.flatMap(([key, { file }]) => {
    const lesson = file && findLesson({ text: file });
    return typeof lesson === "object" && lesson.key === key ? [lesson] : [];
  });
}

/** What tells a lesson from the others of its title in `ownLessons`. Empty if there are none. */
export function versionOf({ key, title }: Lesson, all: readonly Lesson[]): string {
  const versions = all.filter((it) => it.title === title);
  if (versions.length < 2) return "";
  const { listed } = standingIn(key);
  if (listed === undefined) return "Added earlier";
  const when = new Date(listed).toLocaleString([], { dateStyle: "medium", timeStyle: "medium" });
  return `${versions[0]?.key === key ? "Added last" : "Added earlier"}: ${when}`;
}

/** An author opens many drafts, so it replaces any of the same title that was never begun. */
export function listLesson({ key, title, text }: Lesson): void {
  if (standingIn(key).file === text) return;
  const drafts = ownLessons().filter((it) => it.title === title && !isBegun(standingIn(it.key)));
  drafts.forEach(unlistLesson);
  record(key, { file: text, listed: Date.now() });
}

/** Its answers stay. */
export function unlistLesson({ key }: Lesson): void {
  record(key, { file: "" });
}
