import { FolderOpen } from "lucide-preact";
import type { JSX } from "preact";
import { useMemo } from "preact/hooks";
import { openFiles } from "../files/state";
import { Verdict } from "../study/Verdict";
import { FileButton } from "../ui/FileButton";
import { COURSE, findLesson } from "./lessons";
import { LessonLink, useHeadingFocus } from "./navigation";
import { ProgressTools } from "./ProgressTools";
import { standingIn } from "./progress";

export function LessonList({ trouble }: { trouble: string | undefined }): JSX.Element {
  const lessons = useMemo(
    () => [...COURSE.keys()].map((id) => findLesson({ id })).filter((it) => typeof it !== "string"),
    [],
  );
  const passed = lessons.filter(({ key }) => standingIn(key).passed);
  return (
    <div class="study-page">
      <h2 {...useHeadingFocus()}>Macro processors, step by step</h2>
      {trouble && <p class="study-trouble">{trouble}</p>}
      <p>
        Each lesson takes five to ten minutes, and ends in a challenge.{" "}
        {passed.length > 0 && `You have passed ${passed.length} of ${lessons.length}.`}
      </p>
      <ol class="lesson-list">
        {lessons.map((lesson) => (
          <li key={lesson.key}>
            <LessonLink id={lesson.key}>
              <strong>{lesson.title}</strong>
              {passed.includes(lesson) && <Verdict right label="Passed" />}
              <span class="faint">{lesson.summary}</span>
            </LessonLink>
          </li>
        ))}
      </ol>
      <ProgressTools />
      <h3>For teachers</h3>
      <p>A lesson is a Markdown file. Open your own to try it, and to get a link for your class.</p>
      <div class="toolbar">
        <FileButton
          label="Open a lesson file"
          icon={FolderOpen}
          accept=".md,.markdown"
          onChoose={openFiles}
        />
      </div>
    </div>
  );
}
