import type { JSX } from "preact";
import { useMemo } from "preact/hooks";
import { study } from "../../../model/study/state";
import { findLesson } from "../../lessons/lessons";
import type { LessonDriver } from "./LessonDriver";
import { LessonList } from "./LessonList";
import { LessonPage } from "./LessonPage";
import "./course.css";

export function Course({ driver }: { driver: LessonDriver }): JSX.Element {
  const source = study.value?.lesson;
  const lesson = useMemo(() => source && findLesson(source), [source]);
  if (typeof lesson === "object")
    return <LessonPage key={lesson.key} lesson={lesson} driver={driver} />;
  return <LessonList trouble={lesson} />;
}
